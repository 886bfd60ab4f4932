"""The grid of grid.py with its candidate plants and batteries, over weeks that are weighted to fill a year."""

from pathlib import Path

import pandas as pd
import pypsa

import grid


def build_network(folder: Path) -> pypsa.Network:
    n = grid.build_network(folder)
    n.snapshot_weightings["objective"] = pd.read_csv(folder / "rep_periods_mapping.csv").weight.sum()
    candidates = pd.read_csv(folder / "assets.csv", index_col="asset").query("investable == True")
    for components in (n.generators, n.storage_units):
        names = candidates.index.intersection(components.index)
        components.loc[names, ["p_nom", "p_nom_extendable"]] = [0.0, True]
        components.loc[names, "capital_cost"] = candidates.investment_cost[names]
    batteries = candidates[candidates.type == "storage"]
    n.storage_units.loc[batteries.index, "max_hours"] = batteries.energy_to_power_ratio
    n.storage_units.loc[batteries.index, "efficiency_dispatch"] = batteries.storage_discharging_efficiency
    n.storage_units.loc[batteries.index, ["state_of_charge_initial", "cyclic_state_of_charge"]] = [0.0, True]
    return n
