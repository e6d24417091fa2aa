/* IPOPT with its default options, and exact second derivatives. */
#include "model.h"
#include <IpStdCInterface.h>

static Bool objective(Index n, Number *x, Bool fresh, Number *value, void *data) { return objective_at(x, value, 0); }
static Bool gradient(Index n, Number *x, Bool fresh, Number *values, void *data) { return objective_at(x, 0, values); }
static Bool constraints(Index n, Number *x, Bool fresh, Index m, Number *values, void *data) { return constraints_at(x, values, 0); }

static Bool jacobian(Index n, Number *x, Bool fresh, Index m, Index count, Index *rows, Index *columns, Number *values, void *data) {
  if (values) return constraints_at(x, 0, values);
  for (int i = 0; i < m; i++) {
    for (cgrad *entry = Cgrad[i]; entry; entry = entry->next) {
      rows[entry->goff] = i;
      columns[entry->goff] = entry->varno;
    }
  }
  return 1;
}

static Bool hessian(Index n, Number *x, Bool fresh, Number weight, Index m, Number *multipliers, Bool new_multipliers, Index count,
                    Index *rows, Index *columns, Number *values, void *data) {
  if (values) {
    /* The library differentiates at the point where it last evaluated. `data` has room for the constraints. */
    fint error = 0;
    if (fresh && n_obj) objval(0, x, &error);
    if (error || (fresh && !constraints_at(x, data, 0))) return 0;
    double *weights = (double *)data + m;
    weights[0] = sense * weight;
    sphes(values, -1, n_obj ? weights : 0, m ? multipliers : 0);
    return 1;
  }
  for (int j = 0; j < n; j++) {
    for (int k = sputinfo->hcolstarts[j]; k < sputinfo->hcolstarts[j + 1]; k++) {
      rows[k] = j;
      columns[k] = sputinfo->hrownos[k];
    }
  }
  return 1;
}

const char *solve_ipopt(double *x, double *multipliers, double seconds) {
  int entries = sphsetup(-1, n_obj > 0, n_con > 0, 1);
  IpoptProblem problem = CreateIpoptProblem(n_var, LUv, Uvx, n_con, n_con ? LUrhs : 0, n_con ? Urhsx : 0, nzc, entries, 0, objective,
                                            constraints, gradient, jacobian, hessian);
  if (!problem) return "refused";
  AddIpoptIntOption(problem, "print_level", 0);
  AddIpoptStrOption(problem, "sb", "yes");
  AddIpoptStrOption(problem, "linear_solver", "mumps");
  /* As from IPOPT 3.14 on. Moving the answer back inside its bounds can cost it its feasibility. */
  AddIpoptStrOption(problem, "honor_original_bounds", "no");
  AddIpoptNumOption(problem, "max_cpu_time", seconds);
  int code = IpoptSolve(problem, x, 0, 0, multipliers, 0, 0, M1zapalloc((n_con + n_obj + 1) * sizeof(real)));
  FreeIpoptProblem(problem);
  if (code == Solve_Succeeded || code == Solved_To_Acceptable_Level) return "optimal";
  return code == Infeasible_Problem_Detected ? "infeasible" : "failed";
}
