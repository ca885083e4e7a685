"""Load control: how much work a web process takes on, and how much one address may ask of it.

`capacity` has the sizes, which `slots` and `lanes` enforce.
`allowances` has the rates, which `rate` enforces.
"""
