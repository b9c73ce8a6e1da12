# Run at every build: writes OUTPUT, the build's provenance, and touches it only if it changes.
file(GLOB_RECURSE sources RELATIVE "${SOURCE}" "${SOURCE}/core/include/*" "${SOURCE}/core/src/*"
     "${SOURCE}/core/team/*" "${SOURCE}/harness/src/*" "${SOURCE}/harness/order/include/*"
     "${SOURCE}/harness/order/src/*")
list(FILTER sources INCLUDE REGEX "\\.[ch]$")
list(SORT sources)
foreach(source IN LISTS sources)
  file(SHA256 "${SOURCE}/${source}" hash)
  string(APPEND hashes "${source} ${hash}\n")
endforeach()
string(SHA256 source_hash "${hashes}")

set(commit unknown)
set(dirty 0)
if(EXISTS "${SOURCE}/.git")
  execute_process(COMMAND git -C "${SOURCE}" rev-parse --verify --quiet HEAD
                  OUTPUT_VARIABLE head OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
  execute_process(COMMAND git -C "${SOURCE}" --no-optional-locks status --porcelain
                  OUTPUT_VARIABLE changes ERROR_QUIET)
  if(head)
    set(commit "${head}")
  endif()
  if(changes)
    set(dirty 1)
  endif()
endif()

string(REGEX REPLACE "([\\\"])" "\\\\\\1" flags "${FLAGS}")
file(CONFIGURE OUTPUT "${OUTPUT}" @ONLY CONTENT [[
#include "measure/build_info.h"
const char build_commit[] = "@commit@";
const int build_dirty = @dirty@;
const char build_sources[] = "@source_hash@";
const char build_compiler[] = "@COMPILER@";
const char build_flags[] = "@flags@";
]])
