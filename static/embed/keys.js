// Written from the tables in src/link by `UPDATE_EMBED=1 cargo test element`.
export const KEYS = ["fit", "theme", "lang", "q", "d", "f", "g", "mirrored", "level", "mode", "start", "scouts", "goal", "size", "grade", "clues", "seed", "day", "lock", "map", "levels", "at", "earned", "heading", "pass", "student", "t", "autoplay", "speed", "show", "zoom", "lit", "count", "scale", "panels", "open", "kind", "rules", "unit-constants", "count-only", "maximal-only", "only", "part", "members", "family", "until-maximal", "until-perfect", "step", "answers"];
export const FLAGS = ["fit", "mirrored", "lock", "map", "autoplay", "unit-constants", "count-only", "maximal-only", "until-maximal", "until-perfect", "answers"];
export const PAGE_KEYS = ["embed", "fit", "theme", "lang", "host-lang"];
