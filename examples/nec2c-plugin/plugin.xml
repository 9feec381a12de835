<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.coldbench.extensions.models">
    <model id="example.stub"
           description="The dipole as a lossy, open-ended transmission line"
           target="abs(z11)"
           formula="z0*abs(1/tan((k - loss*j)*L))">
      <coefficient name="z0" start="1200" min="0"/>
      <coefficient name="k" start="3.2"/>
      <coefficient name="loss" start="0.2" min="0"/>
    </model>
  </extension>
  <extension point="org.coldbench.extensions.solvers">
    <solver class="com.example.nec2c.Nec2cSolver"/>
  </extension>
</plugin>
