# The judge of an order stands alone: it links against libm and nothing else. It is static, so that
# a test which links it needs no search path when it runs.
file(GLOB order_sources CONFIGURE_DEPENDS src/*.c)
add_library(order STATIC ${order_sources})
add_library(helmcheck::order ALIAS order)
set_target_properties(order PROPERTIES OUTPUT_NAME helmcheck_order)
target_include_directories(order PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
                           $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(order PUBLIC m)

install(TARGETS order EXPORT helmcheck ARCHIVE COMPONENT main)
install(FILES include/helmcheck_order.h include/helmcheck_order.f90 TYPE INCLUDE COMPONENT main)
