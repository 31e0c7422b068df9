#include <iostream>

#include <halin/halin.hpp>

int main() {
  const halin::Graph prism(
      6, {{0, 1}, {1, 2}, {0, 2}, {3, 4}, {4, 5}, {3, 5}, {0, 3}, {1, 4}, {2, 5}});
  const halin::Reduction reduction = halin::reduce(prism);
  if (!halin::classify(reduction).halin) return 1;
  std::cout << halin::decompositions(reduction).size() << " decompositions\n";
}
