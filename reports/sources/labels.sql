-- The words that the pages use for the warehouse's codes.

create table verdicts (verdict text, verdict_label text);
insert into verdicts values
('worthwhile', 'Worthwhile'),
('few_in_reach', 'Too few in reach'),
('no_saving', 'No saving'),
('no_plan', 'Nothing to plan');

create table reasons (status text, reason text, remedy text);
insert into reasons values
('no_store_in_reach', 'No partner store within the walk', 'Sign more partners (partners, sites), or allow a longer walk (walk_m).'),
('hub_limit', 'Their store is not among the hubs allowed', 'Allow more hubs (max_hubs).'),
('hubs_full', 'The hubs within their walk are full', 'Give hubs more room (hub_capacity).'),
('no_depot', 'No depot to deliver from', 'Name a depot in a depots file.'),
('too_far_from_road', 'Too far from a road', 'Check their coordinates, or use a fuller road file.'),
('cut_off', 'No road joins them to a depot', 'Use a fuller road file (roads).'),
('larger_than_vehicle', 'The order is larger than a van', 'Use larger vans (vehicle_capacity), or split the order.'),
('beyond_horizon', 'Too far to reach in the delivery day', 'Lengthen the day (horizon_min), or add a nearer depot.'),
('no_vehicle', 'No van is left for them', 'Add vans (vehicles_per_depot).');

create table source_kinds (kind text, source text, source_order integer);
insert into source_kinds values
('atlas', 'Food deserts', 1),
('retailers', 'Stores', 2),
('stores', 'Stores', 2),
('tracts', 'Tract shapes', 3),
('roads', 'Roads', 4),
('depots', 'Depots', 5),
('orders', 'Orders', 6),
('customers', 'Customers', 6),
('sites', 'Extra sites', 7);

create table factors (factor text, factor_label text);
insert into factors values
('depot_level', 'number of depots'),
('chain_level', 'number of chains'),
('order_share', 'share of customers who order'),
('walk_m', 'longest walk'),
('vehicle_capacity', 'van capacity'),
('horizon_min', 'length of the delivery day'),
('home_windows', 'number of home windows'),
('hub_windows', 'number of hub windows'),
('seed', 'random draw (seed)');

-- Tract 11001007304 is known as 73.04.
create macro tract_name(geoid) as
coalesce(nullif(ltrim(geoid[6:9], '0'), ''), '0') || if(geoid[10:11] = '00', '', '.' || geoid[10:11]);

-- The site may be published, and any part of an address but its host may be a secret. So it shows
-- the host, and the file's name if that ends as a data file's does.
create macro short_addresses(message) as
regexp_replace(
    regexp_replace(message, '(?i)(https?://\S*[^\s:])( [^\s:/]+/\S*\w)+', '\1', 'g'),  -- spaces in a path
    '(?i)https?://(?:[^/\s]*@)?([^/?#\s]*)'
    || '(?:(?:/[^?#\s]*)?(/[^/?#\s]+\.(?:[ct]sv|txt|xls[xmb]?|ods|zip|gz|(?:geo)?json|gpkg|shp|pbf|osm)\b))?'
    || '\S*?([:;,.)"''`]*(?:\s|$))',
    '\1\2\3', 'g'
);

create macro file_name(origin) as
case
    when regexp_matches(origin, '(?i)^https?://') then short_addresses(replace(origin, ' ', '%20'))
    else regexp_replace(origin, '^.*[/\\]', '')
end;

create macro without_folders(message) as
regexp_replace(short_addresses(message), '(^|[\s(''"`])([A-Za-z]:\\|/)([^/\\:\n]+[/\\])+', '\1', 'g');
