"""The one reader of tables as people save them: text, workbooks, map layers, zipped or not."""
