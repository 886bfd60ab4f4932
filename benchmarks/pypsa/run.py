"""Usage: run.py tables|network|grid CASE [OPTIONS]. Solves with these HiGHS options, or only builds without any.

The last line printed is the result, as JSON.
"""

import json
import sys
import time
from pathlib import Path

import linopy
import pypsa

from network import Case, build_network, cost_of_existing, read_case, tie_energy_to_power

pypsa.options.general.allow_network_requests = False
pypsa.options.api.legacy_string_dtype = False
# Needed for sparse=True, which builds faster and in less memory.
linopy.options["semantics"] = "v1"


def create_model(case: Case) -> pypsa.Network:
    n = build_network(case)
    n.optimize.create_model(
        multi_investment_periods=len(case.weights) > 1,
        consistency_check=False,
        include_objective_constant=False,
        sparse=True,
    )
    tie_energy_to_power(n, case)
    return n


def build(case: Case) -> dict:
    started = time.perf_counter()
    matrices = create_model(case).model.matrices
    # Each is made on first use.
    _ = matrices.A, matrices.b, matrices.c, matrices.lb, matrices.ub, matrices.sense
    return {"seconds": time.perf_counter() - started}


def model_of(kind: str, folder: Path) -> tuple[pypsa.Network, float]:
    """The network with its model, and the cost of what exists already, which that model counts and we do not."""
    if kind == "tables":
        n = create_model(read_case(folder))
        return n, cost_of_existing(n)
    if kind == "grid":
        from grid_investment import build_network as build_grid

        n = build_grid(folder)
    else:
        n = pypsa.Network(folder)
    n.optimize.create_model(consistency_check=False, include_objective_constant=False, sparse=True)
    return n, 0.0


def solve(kind: str, folder: Path, options: dict) -> dict:
    n, existing = model_of(kind, folder)
    _, status = n.model.solve(solver_name="highs", io_api="direct", set_names=False, output_flag=False, **options)
    return {"status": status, "objective": n.model.objective.value - existing if status == "optimal" else None}


def peak_bytes() -> int | None:
    if sys.platform == "win32":
        return None
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)


def main(kind: str, folder: str, options: str | None = None) -> None:
    result = solve(kind, Path(folder), json.loads(options)) if options else build(read_case(Path(folder)))
    print(json.dumps({**result, "peakBytes": peak_bytes()}))


if __name__ == "__main__":
    main(*sys.argv[1:])
