// The whole library, except the adapter <halin/boost.hpp>. It does no I/O and has no global state.
// Nothing in halin::detail or under halin/detail/ is part of its interface.
#pragma once

#include <halin/drawing.hpp>
#include <halin/generate.hpp>
#include <halin/graph.hpp>
#include <halin/hooks.hpp>
#include <halin/names.hpp>
#include <halin/recognize.hpp>
#include <halin/rectangles.hpp>
#include <halin/reduction.hpp>
#include <halin/structure.hpp>
#include <halin/weights.hpp>
#include <halin/witnesses.hpp>
