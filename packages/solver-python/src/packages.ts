export type PythonSolverName = "gurobi" | "cplex" | "xpress" | "scip" | "highspy" | "hipo";

interface Package {
  /** What `pip install` takes. */
  readonly requirement: string;
  /** How to put a full licence to use. */
  readonly licence?: string;
}

export const PACKAGES: Readonly<Record<PythonSolverName, Package>> = {
  gurobi: { requirement: "gurobipy", licence: "Set GRB_LICENSE_FILE to your gurobi.lic" },
  cplex: { requirement: "cplex", licence: 'Run "docplex config --upgrade" with the folder of your CPLEX Studio' },
  xpress: { requirement: "xpress", licence: "Set XPAUTH_PATH to your xpauth.xpr" },
  scip: { requirement: "pyscipopt" },
  highspy: { requirement: "highspy" },
  hipo: { requirement: '"highspy[extras]"' },
};
