// Written from the tables in src/link by `UPDATE_EMBED=1 cargo test element`.
export const KEYS = ["fit", "theme", "q", "d", "f", "g", "mirrored", "level", "mode", "start", "scouts", "goal", "size", "grade", "clues", "seed", "day", "lock", "levels", "at", "earned", "t", "autoplay", "speed", "show", "zoom", "lit", "count", "scale", "panels", "open", "kind", "rules", "unit-constants", "count-only", "maximal-only", "part", "family", "until-maximal", "until-perfect", "step"];
export const FLAGS = ["fit", "mirrored", "lock", "autoplay", "unit-constants", "count-only", "maximal-only", "until-maximal", "until-perfect"];
export const PAGE_KEYS = ["fit", "theme"];
