<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.coldbench.extensions.solvers">
    <solver class="org.coldbench.solver.spectral.SpectralSolver"/>
  </extension>
</plugin>
