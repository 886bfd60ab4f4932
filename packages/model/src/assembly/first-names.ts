/**
 * The names that the standard methods had in the first release, less key columns. A plugin that uses one of these
 * means to share it. The list is complete, and no later name is added.
 */
const NAMES: Readonly<Record<string, string>> = {
  table: `asset asset_milestone asset_commission asset_both flow flow_milestone flow_commission flow_both
    rep_periods_data rep_periods_mapping timeframe_data stochastic_scenario milestone_weights
    model_parameters assets_rep_periods_partitions flows_rep_periods_partitions
    assets_timeframe_partitions assets_profiles flows_profiles assets_timeframe_profiles
    profiles_rep_periods profiles_timeframe reserve reserve_milestone assets_reserves
    reserves_rep_periods_partitions investment_group_asset investment_group_asset_membership
    flows_relationships assets_efficiency_curves assets_demand_curves`,
  "column of asset": `type capacity capacity_storage_energy min_operating_point is_seasonal balance_sense
    consumer_balance_sense balance_resolution technical_lifetime economic_lifetime discount_rate
    investment_integer initial_units_expire vintage_method storage_method_energy energy_to_power_ratio
    investment_integer_storage_energy unit_commitment unit_commitment_integer min_up_time min_down_time
    bound_within_periods use_binary_storage_method ramping max_ramp_up max_ramp_down peak_demand
    operational_cost peak_production investable max_potential units_on_cost start_up_cost shut_down_cost
    initial_storage_level storage_inflows max_energy_timeframe_partition min_energy_timeframe_partition
    storage_charging_efficiency storage_discharging_efficiency conversion_efficiency investment_cost
    investment_limit salvage_value fixed_cost investment_cost_storage_energy
    investment_limit_storage_energy fixed_cost_storage_energy storage_loss_from_stored_energy
    initial_units initial_storage_units decommissionable specification partition availability_profile
    demand_profile production_profile min_output_profile inflows_profile max_storage_level_profile
    min_storage_level_profile`,
  "column of flow": `carrier is_transport capacity technical_lifetime economic_lifetime discount_rate investment_integer
    initial_units_expire operational_cost investable commodity_price dc_opf reactance
    capacity_coefficient conversion_coefficient producer_efficiency output_efficiency investment_cost
    investment_limit fixed_cost initial_export_units initial_import_units decommissionable specification
    partition availability_profile commodity_price_profile`,
  "column of rep_periods_data": `num_timesteps resolution`,
  "column of rep_periods_mapping": `weight`,
  "column of timeframe_data": `num_timesteps`,
  "column of stochastic_scenario": `probability description`,
  "column of milestone_weights": `weight`,
  "column of model_parameters": `discount_rate discount_year salvage_formula power_system_base risk_aversion_weight_lambda
    risk_aversion_confidence_level_alpha`,
  "column of assets_timeframe_partitions": `specification partition`,
  "column of assets_profiles": `profile_name`,
  "column of flows_profiles": `profile_name`,
  "column of assets_timeframe_profiles": `profile_name max_storage_level_profile min_storage_level_profile max_energy_profile
    min_energy_profile`,
  "column of profiles_rep_periods": `value`,
  "column of profiles_timeframe": `value`,
  "column of reserve": `direction shortfall_cost sustain_hours`,
  "column of reserve_milestone": `requirement profile_name`,
  "column of assets_reserves": `cost max_share`,
  "column of reserves_rep_periods_partitions": `specification partition`,
  "column of investment_group_asset": `invest_method constraint_sense rhs`,
  "column of investment_group_asset_membership": `coefficient`,
  "column of assets_efficiency_curves": `input_share`,
  result: `capacity consumer_surplus demand energy flow_energy reserves revenue prices reserve_prices
    efficiency_curve_prices costs`,
  "result in capacity": `initial built retired available`,
  "result in consumer_surplus": `surplus`,
  "result in demand": `demand`,
  "result in energy": `inflow outflow demand curtailment full_load_hours`,
  "result in flow_energy": `energy`,
  "result in reserves": `direction required held shortfall`,
  "result in revenue": `sales purchases net reserves`,
  method: `core balance limits reserves investment commitment storage binary-charging energy-limits
    investment-groups ramping relationships commodity-prices power-flow efficiency-curves demand-curves risk`,
  quantity: `output intake availability built_units available_units most_units has_vintages is_committed
    running_units running_capacity energy_capacity transport_units commodity_use demand supply headroom
    footroom balance_grid balance delivery_price has_own_balance stored_energy operating_cost
    marginal_weight`,
};

export const FIRST_NAMES: ReadonlySet<string> = new Set(
  Object.entries(NAMES).flatMap(([kind, names]) => names.split(/\s+/).map((name) => `${kind} ${name}`)),
);
