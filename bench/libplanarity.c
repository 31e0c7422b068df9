// libplanarity's header does not compile as C++.
#include <planarity/graph.h>

int embed_by_libplanarity(int vertex_count, int edge_count, const unsigned* ends) {
  graphP graph = gp_New();
  int status = gp_InitGraph(graph, vertex_count);
  const int first = gp_GetFirstVertex(graph);
  for (int i = 0; i < edge_count && status == OK; ++i, ends += 2) {
    status = gp_AddEdge(graph, (int)ends[0] + first, 0, (int)ends[1] + first, 0);
  }
  if (status == OK) status = gp_Embed(graph, EMBEDFLAGS_PLANAR);
  gp_Free(&graph);
  if (status == NONEMBEDDABLE) return 0;
  return status == OK ? 1 : -1;
}
