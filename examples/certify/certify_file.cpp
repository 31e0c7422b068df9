// Reads a graph in any format, certifies it, and checks the certificate.
#include <fstream>
#include <iostream>
#include <sstream>

#include <halin/certify.hpp>
#include <halin/formats.hpp>

int main(int argc, char** argv) try {
  if (argc != 2) throw std::invalid_argument("usage: certify-file GRAPH");
  std::ifstream file(argv[1], std::ios::binary);
  const auto tell = [](const std::string& note) { std::cerr << note << '\n'; };
  const auto [graph, names] = halin::read_graph(file, {.name = argv[1], .note = tell});

  std::stringstream certificate;
  halin::write_certificate(certificate, graph, names);

  const halin::checker::Result result = halin::verify_certificate(graph, certificate, names);
  std::cout << result.line << '\n';
  return result.proved ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
