{#
    The site may be published, and any part of an address but its host may be a secret. So keep
    the host, and the file's name if it has a data file's extension. The inner replacement drops
    the rest of a path that has spaces in it.
#}
{% macro short_addresses(message) -%}
    regexp_replace(
        regexp_replace({{ message }}, '(?i)(https?://\S*[^\s:])( [^\s:/]+/\S*\w)+', '\1', 'g'),
        '(?i)https?://(?:[^/\s]*@)?([^/?#\s]*)'
        || '(?:(?:/[^?#\s]*)?(/[^/?#\s]+\.(?:[ct]sv|txt|xls[xmb]?|ods|zip|gz|(?:geo)?json|gpkg|shp|pbf|osm)\b))?'
        || '\S*?([:;,.)"''`]*(?:\s|$))',
        '\1\2\3', 'g'
    )
{%- endmacro %}

{# A path without its folders, or a shortened address. #}
{% macro file_name(origin) -%}
    case
        when regexp_matches({{ origin }}, '(?i)^https?://')
            then {{ short_addresses("replace(" ~ origin ~ ", ' ', '%20')") }}
        else regexp_replace({{ origin }}, '^.*[/\\]', '')
    end
{%- endmacro %}

{# A message with every path and address in it shortened. #}
{% macro without_folders(message) -%}
    regexp_replace(
        {{ short_addresses(message) }}, '(^|[\s(''"`])([A-Za-z]:\\|/)([^/\\:\n]+[/\\])+', '\1', 'g'
    )
{%- endmacro %}
