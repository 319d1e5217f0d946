// {fmt}'s functions, compiled once. The packages have no static archive, and as a header-only
// library it costs every translation unit some seconds.
//
// Header-only mode leaves no template to be instantiated elsewhere, in any version. Its
// definitions are held back until they can be read without `inline`.
#define FMT_HEADER_ONLY
#define FMT_FORMAT_INL_H_
#include <fmt/format.h>

#undef FMT_FORMAT_INL_H_
#undef FMT_FUNC
#define FMT_FUNC
#include <fmt/format-inl.h>
