/* Written at build time by cmake/BuildInfo.cmake. */
#ifndef BUILD_INFO_H
#define BUILD_INFO_H

extern const char build_commit[]; /* "unknown" outside git */
extern const int build_dirty;
extern const char build_sources[]; /* a hash of every C source and header */
extern const char build_compiler[];
extern const char build_flags[];

#endif
