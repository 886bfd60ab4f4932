"""Solves one LP or MILP with a solver's own Python package: python3 bridge.py SOLVER.

Out go lines of JSON: "ready", then "progress" and arrays, and last "result" or "error". In come a line of JSON, the
arrays that it lists, and later a line that asks to stop. It needs nothing but the solver's package.
"""

import array
import base64
import json
import math
import os
import signal
import sys
import threading
import time
import types
import warnings

INF = math.inf
stop = threading.Event()
# Solvers print from C, so the messages get a descriptor of their own.
channel = os.fdopen(os.dup(1), "w")
os.dup2(2, 1)


class Refusal(Exception):
    """Its arguments are the cause (package, licence, size or option) and the solver's own words."""


def send(**message):
    channel.write(json.dumps(message) + "\n")
    channel.flush()


def finite(number):
    """Solvers write "none yet" as 1e20 or more."""
    return number if number is not None and abs(number) < 1e20 else None


last_progress = 0


def progress(objective, bound):
    global last_progress
    if time.monotonic() - last_progress > 0.25:
        last_progress = time.monotonic()
        send(kind="progress", objective=finite(objective), bound=finite(bound))


def when_stopped(interrupt):
    """Keeps asking, since a solver forgets a request that came before it started."""

    def insist():
        stop.wait()
        while True:
            interrupt()
            time.sleep(0.1)

    threading.Thread(target=insist, daemon=True).start()


def set_options(job, ours, set_one):
    for name, value in {**{name: value for name, value in ours.items() if value is not None}, **job.raw}.items():
        try:
            set_one(name, value)
        except Exception as error:
            raise Refusal("option", f"{name} = {value}: {error}") from error


def seconds_left(job):
    return None if job.timeLimit is None else min(max(job.timeLimit - (time.monotonic() - job.received), 1e-3), 1e9)


def entries(job, row):
    span = slice(job.rowStart[row], job.rowStart[row + 1])
    return job.column[span].tolist(), job.coefficient[span].tolist()


def sides(job):
    """Each row as (row, sense, right-hand side): twice if it is a range, and not at all if it is free."""
    for row, (lower, upper) in enumerate(zip(job.rowLower, job.rowUpper)):
        for sense, side in [("E", lower)] if lower == upper else [("G", lower), ("L", upper)]:
            if abs(side) < INF:
                yield row, sense, side


def duals_by_row(job, rows, duals):
    total = [0.0] * len(job.rowLower)
    for (row, _, _), dual in zip(rows, duals):
        total[row] += dual
    return total


def clip(bounds, infinity):
    return [max(-infinity, min(infinity, bound)) for bound in bounds]


def gurobi():
    import gurobipy as gp

    try:
        env = gp.Env(params={"OutputFlag": 0})
    except gp.GurobiError as error:
        raise Refusal("licence", error) from error
    job = yield ".".join(map(str, gp.gurobi.version()))
    model = gp.Model(env=env)
    kinds = ["I" if flag else "C" for flag in job.integer]
    x = model.addVars(len(kinds), lb=list(job.columnLower), ub=list(job.columnUpper), obj=list(job.cost), vtype=kinds)
    x = list(x.values())
    model.ObjCon = job.offset
    rows = list(sides(job))
    for row, sense, side in rows:
        columns, coefficients = entries(job, row)
        model.addLConstr(gp.LinExpr(coefficients, [x[j] for j in columns]), {"E": "=", "G": ">", "L": "<"}[sense], side)
    model.update()
    if job.start:
        model.setAttr("Start", x, list(job.start))

    def set_one(name, value):
        if not model.getParamInfo(name):
            raise KeyError("no such parameter")
        model.setParam(name, int(value) if isinstance(value, bool) else value)

    def callback(model, where):
        if where == gp.GRB.Callback.MIP:
            progress(model.cbGet(gp.GRB.Callback.MIP_OBJBST), model.cbGet(gp.GRB.Callback.MIP_OBJBND))

    method = {"simplex": 1, "interior-point": 2}.get(job.algorithm)
    ours = {"MIPGap": job.gap, "MIPGapAbs": 0, "TimeLimit": seconds_left(job), "Threads": job.threads, "Method": method}
    set_options(job, ours, set_one)
    when_stopped(model.terminate)
    try:
        model.optimize(callback if job.isMip else None)
    except gp.GurobiError as error:
        if error.errno == gp.GRB.Error.OUT_OF_MEMORY:
            raise MemoryError from error
        cause = {gp.GRB.Error.NO_LICENSE: "licence", gp.GRB.Error.SIZE_LIMIT_EXCEEDED: "size"}.get(error.errno)
        raise Refusal(cause, error) if cause else error
    names = {getattr(gp.GRB.Status, name): name for name in dir(gp.GRB.Status) if name.isupper()}
    reason = names.get(model.Status, model.Status)
    statuses = {2: "optimal", 3: "no_optimum", 4: "no_optimum", 5: "no_optimum", 9: "time_limit", 11: "interrupted"}
    status = statuses.get(model.Status)
    has_duals = status == "optimal" and not job.isMip
    yield dict(
        status=status,
        reason=reason,
        values=model.getAttr("X", x) if model.SolCount else None,
        rowDuals=duals_by_row(job, rows, model.getAttr("Pi", model.getConstrs())) if has_duals else None,
        bound=getattr(model, "ObjBound", None) if job.isMip else None,
    )


def cplex():
    import cplex as cp

    model = cp.Cplex()
    job = yield model.get_version()
    if not any("display" in name for name in job.raw):
        for silence in model.set_log_stream, model.set_results_stream, model.set_warning_stream, model.set_error_stream:
            silence(None)
    kinds = "".join("I" if flag else "C" for flag in job.integer) if job.isMip else ""
    lower, upper = clip(job.columnLower, cp.infinity), clip(job.columnUpper, cp.infinity)
    model.variables.add(obj=list(job.cost), lb=lower, ub=upper, types=kinds)
    model.objective.set_offset(job.offset)
    rows = list(sides(job))
    terms = [entries(job, row) for row, _, _ in rows]
    model.linear_constraints.add(terms, "".join(sense for _, sense, _ in rows), [side for _, _, side in rows])
    if job.start:
        model.MIP_starts.add([list(range(len(job.start))), list(job.start)], model.MIP_starts.effort_level.auto)

    def set_one(name, value):
        parameter = model.parameters
        for part in name.split("."):
            parameter = getattr(parameter, part)
        parameter.set(int(value) if isinstance(value, bool) else value)

    class Progress(cp.callbacks.MIPInfoCallback):
        def __call__(self):
            best = self.get_incumbent_objective_value() if self.has_incumbent() else None
            progress(best, self.get_best_objective_value())

    ours = {"mip.tolerances.mipgap": min(job.gap, 1), "mip.tolerances.absmipgap": 0, "timelimit": seconds_left(job)}
    ours.update(threads=job.threads, lpmethod={"simplex": 2, "interior-point": 4}.get(job.algorithm))
    set_options(job, ours, set_one)
    if job.isMip:
        model.register_callback(Progress)
    when_stopped(model.use_aborter(cp.Aborter()).abort)
    try:
        model.solve()
    except cp.exceptions.CplexSolverError as error:
        if error.args[2] == 1001:
            raise MemoryError from error
        cause = "size" if error.args[2] == 1016 else "licence" if "licens" in str(error).lower() else None
        raise Refusal(cause, error) if cause else error
    answer = model.solution
    codes = {
        "optimal": (1, 101, 102),
        "no_optimum": (2, 3, 4, 20, 103, 118, 119),
        "time_limit": (11, 107, 108),
        "interrupted": (13, 113, 114),
    }
    status = next((name for name in codes if answer.get_status() in codes[name]), None)
    has_point = answer.get_solution_type() != answer.type.none
    has_duals = status == "optimal" and not job.isMip and rows
    yield dict(
        status=status,
        reason=answer.get_status_string(),
        values=answer.get_values() if has_point else None,
        rowDuals=duals_by_row(job, rows, answer.get_dual_values() if has_duals else []),
        bound=answer.MIP.get_best_objective() if job.isMip and has_point else None,
    )


def xpress():
    import xpress as xp

    try:
        model = xp.problem()
    except Exception as error:
        raise Refusal("licence", error) from error
    job = yield xp.__version__
    model.setControl("outputlog", 0)
    rows = list(sides(job))
    starts, columns, coefficients = [0], [], []
    for row, _, _ in rows:
        for whole, part in zip((columns, coefficients), entries(job, row)):
            whole.extend(part)
        starts.append(len(columns))
    count = len(job.cost)
    integers = [j for j in range(count) if job.integer[j]]

    def on_check(model, _):
        if job.isMip:
            progress(model.attributes.mipbestobjval, model.attributes.bestbound)
        if stop.is_set():
            model.interrupt()
        return 0

    try:
        lower, upper = clip(job.columnLower, xp.infinity), clip(job.columnUpper, xp.infinity)
        model.addCols(objcoef=list(job.cost), start=[0] * (count + 1), rowind=[], rowcoef=[], lb=lower, ub=upper)
        if rows:
            senses, right = [sense for _, sense, _ in rows], [side for _, _, side in rows]
            model.addRows(rowtype=senses, rhs=right, start=starts, colind=columns, rowcoef=coefficients)
        if integers:
            model.chgColType(integers, ["I"] * len(integers))
        # Column -1 is the constant, with its sign turned.
        model.chgObj([-1], [-job.offset])
        if job.start:
            model.addMipSol(list(job.start))
        # Xpress divides the gap by the larger of objective and bound, and we by the objective.
        ours = {"miprelstop": job.gap / (1 + job.gap), "mipabsstop": 0, "miprelcutoff": 0, "mipaddcutoff": 0}
        ours.update(timelimit=seconds_left(job), threads=job.threads)
        ours.update(defaultalg={"simplex": 2, "interior-point": 4}.get(job.algorithm))
        set_options(job, ours, model.setControl)
        model.addCheckTimeCallback(on_check)
        ended, found = model.optimize()
    except (xp.SolverError, xp.ModelError) as error:
        text = str(error).lower()
        cause = "size" if "too many rows" in text else "licence" if "licens" in text else None
        raise Refusal(cause, error) if cause else error
    stopped = model.attributes.stopstatus
    status = {"OPTIMAL": "optimal", "INFEASIBLE": "no_optimum", "UNBOUNDED": "no_optimum"}.get(found.name)
    status = status or {1: "time_limit", 2: "interrupted", 5: "optimal", 9: "interrupted"}.get(stopped)
    has_duals = status == "optimal" and not job.isMip and rows
    yield dict(
        status=status,
        reason=f"{ended.name}, {xp.StopType(stopped).name}",
        values=model.getSolution() if found.name in ("OPTIMAL", "FEASIBLE") else None,
        rowDuals=duals_by_row(job, rows, model.getDuals() if has_duals else []),
        bound=model.attributes.bestbound if job.isMip else None,
    )


def scip():
    import pyscipopt as sc

    model = sc.Model()
    job = yield f"{model.getMajorVersion()}.{model.getMinorVersion()}.{model.getTechVersion()}"
    bounds = zip(job.integer, map(finite, job.columnLower), map(finite, job.columnUpper), job.cost)
    x = [model.addVar(vtype="I" if flag else "C", lb=lower, ub=upper, obj=cost) for flag, lower, upper, cost in bounds]
    model.addObjoffset(job.offset)
    # SCIP has duals only for the rows that reach its LP as they are, and makes a bound of a row with one variable.
    padding = [model.addVar(lb=0, ub=0) for _ in range(0 if job.isMip else 2)]
    if not job.isMip:
        model.setPresolve(sc.SCIP_PARAMSETTING.OFF)
        model.setHeuristics(sc.SCIP_PARAMSETTING.OFF)
        model.disablePropagation()
    rows = {}
    for row, (lower, upper) in enumerate(zip(map(finite, job.rowLower), map(finite, job.rowUpper))):
        terms = [coefficient * x[j] for j, coefficient in zip(*entries(job, row)) if coefficient]
        if lower is not None or upper is not None:
            rows[row] = model.addCons(sc.ExprCons(sc.quicksum(terms + padding * (len(terms) < 2)), lower, upper))
    if job.start:
        start = model.createSol()
        for variable, value in zip(x, job.start):
            model.setSolVal(start, variable, value)
        model.addSol(start)

    class Progress(sc.Eventhdlr):
        def eventinit(self):
            model.catchEvent(sc.SCIP_EVENTTYPE.BESTSOLFOUND | sc.SCIP_EVENTTYPE.NODESOLVED, self)

        def eventexec(self, _):
            progress(model.getPrimalbound(), model.getDualbound())

    ours = {"display/verblevel": 0, "limits/gap": job.gap if job.isMip else 0, "limits/time": seconds_left(job)}
    set_options(job, {**ours, "misc/catchctrlc": False}, model.setParam)
    if job.isMip:
        model.includeEventhdlr(Progress(), "progress", "")
    when_stopped(lambda: model.getStage() == sc.SCIP_STAGE.SOLVING and model.interruptSolve())
    model.optimizeNogil()
    reason = model.getStatus()
    statuses = {"optimal": "optimal", "gaplimit": "optimal", "timelimit": "time_limit", "userinterrupt": "interrupted"}
    status = "no_optimum" if reason in ("infeasible", "unbounded", "inforunbd") else statuses.get(reason)
    best = model.getBestSol() if model.getNSols() and status != "no_optimum" else None
    duals = [0.0] * len(job.rowLower)
    for row in rows if status == "optimal" and not job.isMip else []:
        duals[row] = model.getDualsolLinear(rows[row])
    values = [model.getSolVal(best, variable) for variable in x] if best is not None else None
    yield dict(status=status, reason=reason, values=values, rowDuals=duals, bound=model.getDualbound())


def highspy(always_hipo=False):
    import highspy as hs

    model = hs.Highs()
    model.setOptionValue("output_flag", False)
    has_hipo = model.setOptionValue("solver", "hipo") == hs.HighsStatus.kOk
    if always_hipo and not has_hipo:
        raise Refusal("package", "this highspy has no HiPO")
    job = yield model.version()
    sizes = len(job.cost), len(job.rowLower), len(job.column)
    bounds = job.cost, job.columnLower, job.columnUpper, job.rowLower, job.rowUpper
    matrix = job.rowStart, job.column, job.coefficient
    layout = int(hs.MatrixFormat.kRowwise), int(hs.ObjSense.kMinimize)

    def set_one(name, value):
        text = str(value).lower() if isinstance(value, bool) else str(value)
        if model.setOptionValue(name, text) == hs.HighsStatus.kError:
            raise ValueError("no such option or value")

    def on_check(event):
        if job.isMip:
            progress(event.data_out.mip_primal_bound, event.data_out.mip_dual_bound)
        if stop.is_set():
            event.interrupt()

    algorithm = job.algorithm or ("interior-point" if always_hipo and not job.isMip else None)
    method = {"simplex": "simplex", "interior-point": "hipo" if has_hipo else "ipm"}.get(algorithm, "choose")
    ours = {"mip_rel_gap": job.gap, "mip_abs_gap": 0, "time_limit": seconds_left(job), "threads": job.threads}
    set_options(job, {**ours, "solver": method, "small_matrix_value": 1e-12}, set_one)
    if model.passModel(*sizes, *layout, job.offset, *bounds, *matrix, list(job.integer)) == hs.HighsStatus.kError:
        raise ValueError("HiGHS did not take the model")
    if job.start:
        start = hs.HighsSolution()
        start.col_value = list(job.start)
        model.setSolution(start)
    for check in [model.cbMipInterrupt] if job.isMip else [model.cbSimplexInterrupt, model.cbIpmInterrupt]:
        check.subscribe(on_check)
    model.run()
    reason, solution = model.getModelStatus().name, model.getSolution()
    statuses = {"kOptimal": "optimal", "kTimeLimit": "time_limit", "kInterrupt": "interrupted"}
    yield dict(
        status="no_optimum" if "Infeasible" in reason or "Unbounded" in reason else statuses.get(reason),
        reason=reason,
        values=solution.col_value if solution.value_valid else None,
        rowDuals=solution.row_dual if solution.dual_valid else None,
        bound=model.getInfo().mip_dual_bound,
    )


SOLVERS = dict(gurobi=gurobi, cplex=cplex, xpress=xpress, scip=scip, highspy=highspy, hipo=lambda: highspy(True))


def read_job():
    source = os.fdopen(os.dup(0), "rb")
    line = source.readline()
    if not line:
        os._exit(0)
    job = types.SimpleNamespace(start=None, received=time.monotonic(), **json.loads(line))
    for name, code, length in job.arrays:
        setattr(job, name, array.array(code))
        getattr(job, name).fromfile(source, length)

    def listen():
        while source.readline():
            stop.set()
        # The caller is gone, and a solve that nobody waits for would hold a licence.
        os._exit(1)

    threading.Thread(target=listen, daemon=True).start()
    return job


def main():
    # Ctrl-C reaches the caller too, which then asks to stop.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # Xpress undoes that, but a blocked signal stays blocked, in every thread.
    if hasattr(signal, "pthread_sigmask"):
        signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    warnings.simplefilter("ignore")
    # Each solver yields its version, is sent the job, and yields the result.
    solver = SOLVERS[sys.argv[1]]()
    try:
        send(kind="ready", version=next(solver))
        result = solver.send(read_job())
        for name in "values", "rowDuals":
            numbers = result.pop(name)
            for at in range(0, len(numbers) or 1, 8192) if numbers is not None else []:
                send(kind=name, data=base64.b64encode(array.array("d", numbers[at : at + 8192])).decode())
        send(kind="result", status=result["status"] or "stalled", reason=result["reason"], bound=finite(result["bound"]))
    except Refusal as refusal:
        send(kind="error", cause=refusal.args[0], detail=str(refusal.args[1]))
    except ImportError as error:
        send(kind="error", cause="package", detail=str(error))
    except MemoryError:
        send(kind="error", cause="memory", detail="")
    except Exception as error:
        send(kind="error", cause="failure", detail=f"{type(error).__name__}: {error}")
    sys.stdout.flush()
    # Freeing a large model takes long, and the threads above may still hold it.
    os._exit(0)


main()
