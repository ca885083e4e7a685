"""One student, one account: claims to a row of the class list, likely duplicates, and merging."""
