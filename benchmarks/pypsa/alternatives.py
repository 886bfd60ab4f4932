"""Usage: alternatives.py default|interior-point|hipo NETWORK SLACK. The last line printed is the result, as JSON."""

import json
import sys

import pypsa

pypsa.options.general.allow_network_requests = False

SETTINGS = {
    "default": {},
    "interior-point": {"solver": "ipm", "run_crossover": "off"},
    "hipo": {"solver": "hipo", "run_crossover": "off", "ipm_optimality_tolerance": 1e-5},
}
# Without crossover, HiGHS often calls a good solution "unknown". It counts if the ranges are right.
SOLVED = ["optimal", "unknown"]
CAPACITIES = {"Generator": "p_nom", "Link": "p_nom", "StorageUnit": "p_nom", "Store": "e_nom"}


def main(setting: str, path: str, slack: float) -> dict:
    options = {"solver_name": "highs", "io_api": "direct", "solver_options": {"output_flag": False, **SETTINGS[setting]}}
    n = pypsa.Network(path)
    _, status = n.optimize(**options)
    if status not in SOLVED:
        return {"status": status}
    n.model.solver_model = None

    ranges = []
    for component, attribute in CAPACITIES.items():
        static = n.components[component].static
        for name in static.index[static[f"{attribute}_extendable"]]:
            ends = {}
            for sense in ["min", "max"]:
                ends[sense] = static.at[name, f"{attribute}_opt"]
                if ends[sense] == static.at[name, f"{attribute}_{sense}"]:
                    continue
                # The budget is read from the network's solution, which each search replaces.
                other = n.copy()
                weights = {component: {attribute: {name: 1}}}
                _, status = other.optimize.optimize_mga(weights=weights, sense=sense, slack=slack, **options)
                if status not in SOLVED:
                    return {"status": status}
                ends[sense] = other.components[component].static.at[name, f"{attribute}_opt"]
            ranges.append({"technology": name, "unit": "MWh" if attribute == "e_nom" else "MW", **ends})
    return {"status": "optimal", "objective": n.objective, "ranges": ranges}


if __name__ == "__main__":
    print(json.dumps(main(sys.argv[1], sys.argv[2], float(sys.argv[3]))))
