/* Prints the result code, the variables and the duals of STUB.sol, as the AMPL Solver Library reads them. */
#include "asl.h"

int main(int argc, char **argv) {
  ASL *asl = ASL_alloc(ASL_read_fg);
  real *x, *y;
  fg_read(jac0dim(argv[1], (fint)strlen(argv[1])), 0);
  if (!read_soln(&x, &y)) return 1;
  printf("%d", solve_result_num);
  for (int j = 0; j < n_var; j++) printf(" %.17g", x[j]);
  for (int i = 0; i < n_con; i++) printf(" %.17g", y[i]);
  return 0;
}
