"""Usage: grid.py CASE OPTIONS. Solves a DC grid's dispatch with these HiGHS options, and prints the result as JSON."""

import json
import sys
from pathlib import Path

import pandas as pd
import pypsa

from run import peak_bytes


def build_network(folder: Path) -> pypsa.Network:
    assets = pd.read_csv(folder / "assets.csv", index_col="asset")
    flows = pd.read_csv(folder / "flows.csv")
    profiles = pd.read_csv(folder / "profiles.csv", index_col="timestep")
    feeds = flows[flows.is_transport.isna()].drop_duplicates("from_asset").set_index("from_asset")

    def series(rows: pd.DataFrame, column: str) -> pd.DataFrame:
        names = rows[column].dropna()
        return profiles[names].set_axis(names.index, axis=1).reindex(columns=rows.index, fill_value=1.0)

    n = pypsa.Network()
    n.set_snapshots(profiles.index)
    n.add("Bus", assets.index[assets.type.isin(["consumer", "hub"])])
    loads = assets[assets.type == "consumer"]
    n.add("Load", loads.index, bus=loads.index, p_set=series(loads, "demand_profile") * loads.peak_demand)
    producers = assets[assets.type == "producer"]
    on_bus = feeds.to_asset[producers.index].isin(n.buses.index)
    units, fields = producers[on_bus], producers[~on_bus]
    n.add(
        "Generator",
        units.index,
        bus=feeds.to_asset[units.index],
        p_nom=units.capacity * units.initial_units,
        p_max_pu=series(units, "availability_profile"),
        marginal_cost=feeds.operational_cost[units.index].fillna(0),
    )
    stores = assets[assets.type == "storage"]
    # A store ends at least as full as it began, and more would gain nothing.
    last = pd.DataFrame(float("nan"), profiles.index, stores.index)
    last.iloc[-1] = stores.initial_storage_level
    # A producer that feeds a store is an inflow, which may be spilt.
    inflow = (series(fields, "availability_profile") * fields.capacity).rename(columns=feeds.to_asset)
    n.add(
        "StorageUnit",
        stores.index,
        bus=feeds.to_asset[stores.index],
        p_nom=stores.capacity,
        p_min_pu=-1.0 + stores.index.isin(inflow.columns),
        inflow=inflow.reindex(columns=stores.index, fill_value=0.0).clip(upper=stores.capacity, axis=1),
        max_hours=stores.capacity_storage_energy / stores.capacity,
        efficiency_store=stores.storage_charging_efficiency.fillna(1),
        state_of_charge_initial=stores.initial_storage_level,
        state_of_charge_set=last,
        marginal_cost=feeds.operational_cost[stores.index].fillna(0),
    )
    transport = flows[flows.is_transport.notna()].rename(index=str)
    lines, links = transport[transport.dc_opf.eq(True)], transport[~transport.dc_opf.eq(True)]
    n.add("Line", lines.index, bus0=lines.from_asset, bus1=lines.to_asset, x=lines.reactance, s_nom=lines.capacity)
    n.add("Link", links.index, bus0=links.from_asset, bus1=links.to_asset, p_nom=links.capacity, p_min_pu=-1)
    return n


def main(folder: str, options: str) -> None:
    n = build_network(Path(folder))
    n.optimize.create_model(consistency_check=False, include_objective_constant=False, sparse=True)
    _, status = n.model.solve(
        solver_name="highs", io_api="direct", set_names=False, output_flag=False, **json.loads(options)
    )
    objective = n.model.objective.value if status == "optimal" else None
    print(json.dumps({"status": status, "objective": objective, "peakBytes": peak_bytes()}))


if __name__ == "__main__":
    main(*sys.argv[1:])
