shiftclass_layer(proofs FOLDERS . USES verify NEEDS PkgConfig::shiftclass_z3 LIGHTLY_OPTIMISED)
