"""Internal. Reads an application, runs the sizing macros on it, and returns the result. The formulas are in SQL."""
