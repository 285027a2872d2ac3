/** Types for `<square-game>` and for the messages that it and a plain iframe exchange. */
declare namespace SquareGame {
  /** Link keys and their values. `null` removes one. Send codes above 2^53 as strings. */
  type Settings = Record<string, string | number | boolean | null>;

  /** Written from the tables in src/link by `UPDATE_EMBED=1 cargo test element`. */
  interface Attributes {
    "view"?: "play" | "explore" | "search" | "lists" | "learn" | "worksheet";
    "fit"?: boolean | "" | "0" | "1";
    "theme"?: "light" | "dark";
    "lang"?: string | number;
    "q"?: number | `${number}`;
    "d"?: number | `${number}`;
    "f"?: string | number;
    "g"?: string | number;
    "mirrored"?: boolean | "" | "0" | "1";
    "level"?: number | `${number}`;
    "mode"?: "follow" | "choose" | "trap" | "back" | "build" | "fill" | "join" | "neighbours";
    "start"?: string | number;
    "scouts"?: number | `${number}`;
    "goal"?: "orthogonal" | "maximal";
    "size"?: "small" | "medium" | "large" | "3" | "4" | "5" | "7" | number | `${number}`;
    "grade"?: "easy" | "medium" | "hard";
    "clues"?: string | number;
    "seed"?: string | number;
    "day"?: string | number;
    "lock"?: boolean | "" | "0" | "1";
    "map"?: boolean | "" | "0" | "1";
    "levels"?: string | number;
    "at"?: number | `${number}`;
    "earned"?: string | number;
    "heading"?: string | number;
    "pass"?: string | number;
    "student"?: string | number;
    "t"?: string | number;
    "autoplay"?: boolean | "" | "0" | "1";
    "speed"?: string | number;
    "show"?: "both" | "f" | "g" | "cycles" | "rings";
    "zoom"?: string | number;
    "lit"?: number | `${number}`;
    "count"?: "cells" | "cycles" | number | `${number}`;
    "scale"?: "linear" | "log";
    "panels"?: string;
    "open"?: string;
    "kind"?: "linear" | "census" | "sample" | "families" | "atlas" | "tables";
    "rules"?: "linear" | "all";
    "unit-constants"?: boolean | "" | "0" | "1";
    "count-only"?: boolean | "" | "0" | "1";
    "maximal-only"?: boolean | "" | "0" | "1";
    "only"?: "descending" | "ascending" | "maximal" | "maximal-nonlinear" | "maximal-affine" | "perfect" | "nonlinear" | "self-orthogonal";
    "part"?: number | `${number}`;
    "members"?: number | `${number}`;
    "family"?: "single-cell" | "outside" | "isotopic";
    "until-maximal"?: boolean | "" | "0" | "1";
    "until-perfect"?: boolean | "" | "0" | "1";
    "step"?: number | `${number}` | "jump" | "latin" | "orthogonal" | "automaton" | "square" | "cycles" | "polynomials" | "cryptography" | "symbols" | "factors" | "primitive" | "bits" | "ends" | "pair" | "perfect" | "wider" | "pattern";
    "answers"?: boolean | "" | "0" | "1";
  }

  /** The attributes that are not keys of a link. */
  interface Options {
    /** Leaves out the events without a prefix, whose names a host may use for its own. */
    events?: "prefixed";
    loading?: "eager" | "lazy";
    /** The site's folder, if embed.js has been copied or bundled elsewhere. */
    site?: string;
  }

  interface Rule {
    code: string | null;
    anf: string;
    kind: "linear" | "affine" | "nonlinear";
    polynomial: number[] | null;
  }

  /** The document that `oca inspect --json` prints. Polynomials are ascending coefficients. */
  interface Report {
    format: 1;
    q: number;
    d: number;
    f: Rule;
    g: Rule;
    latin: [boolean, boolean];
    orthogonal: boolean;
    witness: [string, string] | null;
    cycles: { length: string; count: string }[] | null;
    longest: string | null;
    maximal: boolean;
    linear: {
      characteristic: number[];
      minimal: number[];
      order: string | null;
      primitive: boolean;
      elementary_divisors: { polynomial: number[]; power: number }[];
      invariant_factors: number[][];
      gcd: number[];
      resultant: number;
      h: number[];
    } | null;
    sbox: { degree: number; nonlinearity: number; differential_uniformity: number; linear_components: number } | null;
    verdict: string;
    convention: string;
  }

  /** The `detail` of each event. */
  interface Details {
    ready: object;
    /** `position` is "ROW,COL". */
    jump: { position: string; step: string };
    /** `level` is null outside the numbered levels. */
    finished: { level: number | null; score: number; best: number; stars: number };
    /** A question of Learn. `step` is the step's name. */
    answered: { step: string; right: boolean };
    /** An assignment's stars, item by item, with null for one that is not finished. */
    graded: { stars: (number | null)[]; score: number; best: number; complete: boolean };
    /** `fatal` is set when the page could not start or has stopped. */
    error: { message: string; fatal?: boolean };
  }

  type Command =
    | { type: "open" | "set"; settings: Settings }
    | { type: "step" | "back" | "play" | "pause" | "getReport" };

  /** Post this to the frame. The answer carries the same `id`. */
  type Request = { squareGame: 1; id?: number } & Command;

  /** What the frame posts to its parent. */
  type Notice = { squareGame: 1; id?: number | null } & (
    | { [Type in keyof Details]: { type: Type } & Details[Type] }[keyof Details]
    | { type: "resize"; height: number; sheets: number; subject: "lti.frameResize" }
    | { type: "link"; link: string }
    | { type: "key"; key: string; keyCode: number }
    | { type: "report"; report: Report }
    | { type: "done" }
  );

  /** Each method loads the page if need be, and settles once the page has obeyed. */
  interface Methods {
    setPair(f: string | number, g: string | number, options?: { q?: number; d?: number; mirrored?: boolean }): Promise<void>;
    step(): Promise<void>;
    back(): Promise<void>;
    play(): Promise<void>;
    pause(): Promise<void>;
    getReport(): Promise<Report>;
  }

  interface Events {
    addEventListener<Type extends keyof Details>(
      type: Type | `square-game-${Type}`,
      listener: (event: CustomEvent<Details[Type]>) => void,
      options?: boolean | AddEventListenerOptions,
    ): void;
  }

  /** Each attribute is a property too. `step` may be assigned as well, but always reads as the method. */
  type Properties = { [Key in Exclude<keyof Attributes, "step" | keyof HTMLElement>]: Attributes[Key] | string | null };

  type Element = Methods & Properties & Events & HTMLElement;
}

interface HTMLElementTagNameMap {
  "square-game": SquareGame.Element;
}
