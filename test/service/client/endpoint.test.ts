import { expect, test } from "vitest";
import { Endpoint } from "../../../src/service/client/endpoint.js";

test("a header's value is a secret, unless it is a version or a media type", () => {
  const headers = { "x-version": "2.0", accept: "application/json", "x-key": "4711" };
  const endpoint = new Endpoint("http://127.0.0.1/v3/KEY", { headers });
  expect(endpoint.withoutSecrets("2.0 application/json 4711 KEY")).toBe("2.0 application/json *** ***");
});
