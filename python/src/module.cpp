#include "bindings.hpp"

NB_MODULE(_native, module) {  // NOLINT(performance-unnecessary-value-param): it is the macro's.
  module.attr("__version__") = HALIN_VERSION;
  halin::python::bind_graphs(module);
  halin::python::bind_pairs(module);
  halin::python::bind_structure(module);
  halin::python::bind_evidence(module);
  halin::python::bind_solving(module);
  halin::python::bind_audit(module);
  halin::python::bind_generators(module);
}
