"""One module a page: a study goes in, an `Answer` comes out, or a `Refusal` naming the fields to mend."""
