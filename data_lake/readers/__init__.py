"""One reader for each kind of source, from any layout to one schema. See `data_lake.kinds`."""
