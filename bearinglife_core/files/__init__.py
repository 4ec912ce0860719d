"""Tables and studies in, reports and workbooks out."""
