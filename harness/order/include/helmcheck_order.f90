! hc_order_holds for Fortran; helmcheck_order.h explains it. Compile this file with your own.
module helmcheck_order
  use, intrinsic :: iso_c_binding
  implicit none
  private
  public :: order_holds

  type, bind(c) :: hc_order_finding
    integer(c_int) :: verdict, toward
    integer(c_size_t) :: used
    real(c_double) :: slope, intercept, end_slope, uncertainty, exponent, exponent_uncertainty
    integer(c_int) :: drifts
    character(kind=c_char) :: message(1024)
  end type

  interface
    integer(c_int) function hc_order_holds(count, x, error, order, tolerance, finding) bind(c)
      import
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: x(*), error(*)
      real(c_double), value :: order, tolerance
      type(hc_order_finding), intent(out) :: finding
    end function
  end interface

contains

  ! Whether error goes like x**order. `message` says why, and is cut to the length that it has.
  logical function order_holds(x, error, order, tolerance, message)
    real(c_double), intent(in) :: x(:), error(:), order
    real(c_double), intent(in), optional :: tolerance
    character(*), intent(out), optional :: message
    type(hc_order_finding) :: finding
    real(c_double) :: allowed
    integer :: i

    if (size(x) /= size(error)) then
      order_holds = .false.
      if (present(message)) message = "x and error differ in size"
      return
    end if
    allowed = 0
    if (present(tolerance)) allowed = tolerance
    order_holds = hc_order_holds(size(x, kind=c_size_t), x, error, order, allowed, finding) == 1

    if (.not. present(message)) return
    message = ""
    do i = 1, min(len(message), size(finding%message))
      if (finding%message(i) == c_null_char) exit
      message(i:i) = finding%message(i)
    end do
  end function

end module
