"""PyPSA's side of the comparison on random networks. Takes a JSON list on standard input and prints one.

solve FOLDER   builds each recipe, stores it in FOLDER, and solves what it reads back from there
open           opens each solved network, and adds up its statistics
attributes     lists the attributes of every component, and the standard types
"""

import json
import logging
import sys
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
import pypsa

logging.disable(logging.CRITICAL)
warnings.simplefilter("ignore")
pypsa.options.general.allow_network_requests = False


def build(recipe):
    n = pypsa.Network()
    hours = pd.date_range("2030-01-01", periods=recipe["snapshots"], freq="h")
    years = [period["year"] for period in recipe["periods"]]
    n.set_snapshots(pd.MultiIndex.from_product([years, hours], names=["period", "timestep"]) if years else hours)
    if years:
        n.periods = years
        for column in ("objective", "years"):
            n.investment_period_weightings[column] = [float(period[column]) for period in recipe["periods"]]
    for column, weights in recipe["weightings"].items():
        n.snapshot_weightings[column] = np.array(weights, dtype=float)

    def typed(value):
        if isinstance(value, list):
            return pd.Series(value, index=n.snapshots, dtype=float)
        return np.inf if value == "inf" else value

    for kind, name, attributes in recipe["components"]:
        n.add(kind, name, **{key: typed(value) for key, value in attributes.items()})
    if recipe["scenarios"]:
        n.set_scenarios({f"s{at}": scenario["weight"] for at, scenario in enumerate(recipe["scenarios"])})
    for at, scenario in enumerate(recipe["scenarios"]):
        for kind, attribute, factor in scenario["scales"]:
            c = n.c[kind]
            if not c.static.empty:
                c.static.loc[c.static.index.get_level_values(0) == f"s{at}", attribute] *= factor
            series = c.dynamic.get(attribute)
            if series is not None and not series.empty:
                series.loc[:, series.columns.get_level_values(0) == f"s{at}"] *= factor
    return n


def solve(recipe):
    path = Path(sys.argv[2], recipe["name"])
    built = build(recipe)
    built.export_to_netcdf(path) if path.suffix == ".nc" else built.export_to_csv_folder(path)
    try:
        n = pypsa.Network(path)
        _, status = n.optimize(
            multi_investment_periods=n.has_periods,
            include_objective_constant=True,
            solver_options={"output_flag": False, "threads": 1, "mip_rel_gap": 1e-9},
        )
    except Exception as error:
        return {"status": "error", "message": f"{type(error).__name__}: {error}"[:200]}
    return {"status": status, "objective": n.objective + n.objective_constant if status == "optimal" else None}


def total(n, statistic):
    """Over the periods, whose weights PyPSA has applied, and over the scenarios, whose weights it has not."""
    if statistic.empty:
        return 0.0
    if n.has_periods:
        statistic = statistic.sum(axis=1)
    if n.has_scenarios:
        statistic = statistic.groupby(level="scenario").sum() * n.scenario_weightings.weight
    return float(statistic.sum())


def open_solved(path):
    stochastic = Path(path, "network.nc")
    n = pypsa.Network(stochastic if stochastic.exists() else path)
    exact = {"round": None, "drop_zero": False}
    n.statistics()
    balance = n.statistics.energy_balance(groupby="bus", aggregate_across_components=True, groupby_time=False, **exact)
    return {
        "objective": float(n.objective),
        "capex": total(n, n.statistics.capex(**exact)),
        "fom": total(n, n.statistics.fom(**exact)),
        "opex": total(n, n.statistics.opex(**exact)),
        "imbalance": float(balance.abs().max().max()),
    }


def attributes(_):
    n = pypsa.Network()
    fields = ["default", "status", "varying"]
    lists = {c.list_name: c.defaults[fields].map(str).to_dict("index") for c in n.c.values()}
    types = {name: json.loads(n.c[name].static.to_json(orient="index")) for name in ("line_types", "transformer_types")}
    return {"lists": lists, **types}


if __name__ == "__main__":
    pypsa.options.params.statistics.round = 12
    task = {"solve": solve, "open": open_solved, "attributes": attributes}[sys.argv[1]]
    print("\n" + json.dumps([task(item) for item in json.load(sys.stdin)]))
