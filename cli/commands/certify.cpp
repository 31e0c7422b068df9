#include <halin/detail/certificate.hpp>

#include "commands/command.hpp"

namespace halin::cli {
namespace {

class CertifyCommand : public Command {
 public:
  Help help() const override {
    return {"certify", "Write a certificate for each graph",
            "halin certify graphs.g6 | halin-check --graph graphs.g6"};
  }

  void define(Flags& flags) override {
    flags.toggle("--trace-only", trace_only_, "Leave out the witnesses");
    flags.files(stream_);
  }

  int run(const std::string& output) override {
    const Witnesses witnesses = trace_only_ ? Witnesses::none : Witnesses::all;
    const Work certify = [witnesses](const detail::Record& record, std::uint64_t /*number*/,
                                     detail::Output& out) {
      const NamedGraph named = record.take_graph();
      return Outcome{named.graph.vertex_count(),
                     detail::write_certificate(out, named.graph, named.names, witnesses)};
    };
    with_output(output, [&](detail::Output& out) { for_each_graph(stream_, out, certify); });
    return 0;
  }

 private:
  StreamOptions stream_;
  bool trace_only_ = false;
};

}  // namespace

std::unique_ptr<Command> certify_command() { return std::make_unique<CertifyCommand>(); }

}  // namespace halin::cli
