import { expect, test } from "vitest";
import { pathWithoutKeys } from "../../src/text/secrets.js";

test.each([
  ["/v3/KEY", "/v3/***"],
  ["/v3/9aa3d95b3bc440fa88ea12eaa4456161", "/v3/***"],
  ["/v2/mysecretkey/", "/v2/***/"],
  ["/eth/aB3x-9_Qk2LmN7pR", "/eth/***"],
  ["/123e4567-e89b-12d3-a456-426614174000/rpc", "/***/rpc"],
])("%s is shown as %s", (path, shown) => {
  expect(pathWithoutKeys(path)).toBe(shown);
});

test.each(["/", "/rpc/v1", "/v1/mainnet", "/ext/bc/C/rpc", "/Org/my-api/main/OpenRPC.json", "/1.4.0/eip155"])(
  "%s holds no key",
  (path) => {
    expect(pathWithoutKeys(path)).toBe(path);
  },
);
