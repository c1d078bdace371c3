// Compiled from the field tables of the specification. Edit spec.md, not this file.

/**
 * The root of a document.
 */
export interface OpenRPCObject {
  /**
   * The version of this specification that the document is written for. It MUST be a semantic version with major version 1. Pre-releases count. The document's own version is `info.version`.
   */
  openrpc: string
  /**
   * What the API is called, and who stands behind it.
   */
  info: InfoObject
  /**
   * Where the API can be reached. An absent or empty list stands for one server on the host `localhost`, with the scheme and port left to the tool.
   */
  servers?: ServerObject[]
  /**
   * The methods of the API. The list can be empty.
   */
  methods: (MethodObject | ReferenceObject)[]
  /**
   * Definitions that other parts of the document share by reference.
   */
  components?: ComponentsObject
  /**
   * Further reading on the API as a whole.
   */
  externalDocs?: ExternalDocumentationObject
  /**
   * The address of a meta-schema, for editors. It has no bearing on what the document means.
   */
  $schema?: string
  [key: `x-${string}`]: unknown
}

/**
 * Facts about the API that people want to know and that have no effect on calls.
 */
export interface InfoObject {
  /**
   * What people call the API.
   */
  title: string
  /**
   * Which revision of the document this is, in any numbering scheme. It is unrelated to the `openrpc` field.
   */
  version: string
  /**
   * What the API is for, in rich text.
   */
  description?: string
  /**
   * Where to read the terms on which the API is offered. It MUST be a URL.
   */
  termsOfService?: string
  /**
   * Whom to ask about the API.
   */
  contact?: ContactObject
  /**
   * The licence under which the API is offered.
   */
  license?: LicenseObject
  [key: `x-${string}`]: unknown
}

/**
 * How to reach the people who look after the API.
 */
export interface ContactObject {
  /**
   * The person or team to ask for.
   */
  name?: string
  /**
   * A page through which they can be reached. It SHOULD be a URL.
   */
  url?: string
  /**
   * Where to write to them. It SHOULD be an email address.
   */
  email?: string
  [key: `x-${string}`]: unknown
}

/**
 * Identifies a licence.
 */
export interface LicenseObject {
  /**
   * What the licence is known as.
   */
  name?: string
  /**
   * Where to read its text. It SHOULD be a URL.
   */
  url?: string
  [key: `x-${string}`]: unknown
}

/**
 * One address at which calls are answered.
 */
export interface ServerObject {
  /**
   * The address. It can hold runtime expressions such as `${branch}`, which are filled from `variables`.
   */
  url: string
  /**
   * A label that tells this server from the others.
   */
  name?: string
  /**
   * The server's purpose, in one line.
   */
  summary?: string
  /**
   * More about the server, in rich text.
   */
  description?: string
  /**
   * The variables that `url` uses, by name.
   */
  variables?: { [key: string]: ServerVariableObject }
  [key: `x-${string}`]: unknown
}

/**
 * A part of a server's address that the user can choose.
 */
export interface ServerVariableObject {
  /**
   * The value to use when the user chooses none.
   */
  default: string
  /**
   * The values to choose from. Without it, any string will do.
   */
  enum?: string[]
  /**
   * What the choice affects, in rich text.
   */
  description?: string
  [key: `x-${string}`]: unknown
  [key: string]: unknown
}

/**
 * One procedure that a client can call.
 */
export interface MethodObject {
  /**
   * What a request puts in its `method` member to make this call. It MUST NOT be empty.
   */
  name: string
  /**
   * The parameters, in order. A method that takes none has an empty list.
   */
  params: (ContentDescriptorObject | ReferenceObject)[]
  /**
   * What a successful reply carries in its `result` member. A method without this field is a notification.
   */
  result?: ContentDescriptorObject | ReferenceObject
  /**
   * The form in which a request passes the parameters. Defaults to `"either"`.
   * @default "either"
   */
  paramStructure?: "by-name" | "by-position" | "either"
  /**
   * The method's purpose, in one line.
   */
  summary?: string
  /**
   * How the method behaves, in rich text.
   */
  description?: string
  /**
   * The groups that the method belongs to.
   */
  tags?: (TagObject | ReferenceObject)[]
  /**
   * Further reading on the method.
   */
  externalDocs?: ExternalDocumentationObject
  /**
   * Whether the method is on its way out, so that new code does better to avoid it. Defaults to `false`.
   * @default false
   */
  deprecated?: boolean
  /**
   * Where this method can be reached. For this method, the list replaces the root's; the two are not merged. An empty list counts as absent.
   */
  servers?: ServerObject[]
  /**
   * The errors with which a call can fail, besides those that JSON-RPC predefines.
   */
  errors?: (ErrorObject | ReferenceObject)[]
  /**
   * Calls that can follow from this one.
   */
  links?: (LinkObject | ReferenceObject)[]
  /**
   * Sample calls, each with its outcome.
   */
  examples?: (ExamplePairingObject | ReferenceObject)[]
  [key: `x-${string}`]: unknown
}

/**
 * A named value with a schema. It describes one parameter, or a result.
 */
export interface ContentDescriptorObject {
  /**
   * What the value is called. For a parameter that is passed by name, this is its key. It MUST NOT be empty.
   */
  name: string
  /**
   * Which values are allowed.
   */
  schema: SchemaObject
  /**
   * Whether the value has to be present: for a parameter, whether a caller has to pass it. It has no bearing on whether the value can be `null`, which is up to the schema. Defaults to `false`.
   * @default false
   */
  required?: boolean
  /**
   * Whether the value is on its way out, so that new code does better not to rely on it. Defaults to `false`.
   * @default false
   */
  deprecated?: boolean
  /**
   * The value's meaning, in one line.
   */
  summary?: string
  /**
   * More about the value, in rich text.
   */
  description?: string
  [key: `x-${string}`]: unknown
}

/**
 * A description of a set of JSON values, written in JSON Schema draft-07.
 */
export type SchemaObject = boolean | {
  $id?: string
  $schema?: string
  $ref?: string
  $comment?: string
  title?: string
  description?: string
  default?: unknown
  readOnly?: boolean
  examples?: unknown[]
  multipleOf?: number
  maximum?: number
  exclusiveMaximum?: number
  minimum?: number
  exclusiveMinimum?: number
  maxLength?: number
  minLength?: number
  pattern?: string
  additionalItems?: SchemaObject
  items?: SchemaObject | SchemaObject[]
  maxItems?: number
  minItems?: number
  uniqueItems?: boolean
  contains?: SchemaObject
  maxProperties?: number
  minProperties?: number
  required?: string[]
  additionalProperties?: SchemaObject
  definitions?: { [key: string]: SchemaObject }
  properties?: { [key: string]: SchemaObject }
  patternProperties?: { [key: string]: SchemaObject }
  dependencies?: { [key: string]: SchemaObject | string[] }
  propertyNames?: SchemaObject
  const?: unknown
  enum?: unknown[]
  type?: "array" | "boolean" | "integer" | "null" | "number" | "object" | "string" | ("array" | "boolean" | "integer" | "null" | "number" | "object" | "string")[]
  format?: string
  contentMediaType?: string
  contentEncoding?: string
  if?: SchemaObject
  then?: SchemaObject
  else?: SchemaObject
  allOf?: SchemaObject[]
  anyOf?: SchemaObject[]
  oneOf?: SchemaObject[]
  not?: SchemaObject
  writeOnly?: boolean
  [key: string]: unknown
}

/**
 * One sample call of a method, paired with its outcome. A pairing that has neither `result` nor `error` shows a notification.
 */
export interface ExamplePairingObject {
  /**
   * A label for the sample call. It MUST NOT be empty.
   */
  name: string
  /**
   * The values that the call passes, one item for each.
   */
  params: (ExampleObject | ReferenceObject)[]
  /**
   * What the call returns, if it succeeds.
   */
  result?: ExampleObject | ReferenceObject
  /**
   * An example of the whole `error` member of the reply, if the call fails. It MUST NOT appear together with `result`. Its `value` MUST be an Error Object.
   */
  error?: (ExampleObject & { value?: ErrorObject }) | ReferenceObject
  /**
   * What the sample shows, in one line.
   */
  summary?: string
  /**
   * More about the sample, in rich text.
   */
  description?: string
  $ref?: never
  [key: `x-${string}`]: unknown
  [key: string]: unknown
}

/**
 * One sample value, either written in place or kept elsewhere.
 */
export interface ExampleObject {
  /**
   * A label for the value. In the `params` of a pairing, the name of the parameter is the best choice. It MUST NOT be empty.
   */
  name?: string
  /**
   * The sample itself, exactly as it would be sent.
   */
  value?: unknown
  /**
   * Where to get a sample that is too large or awkward to write in place. It MUST be a URL. It MUST NOT appear together with `value`.
   */
  externalValue?: string
  /**
   * What the value shows, in one line.
   */
  summary?: string
  /**
   * More about the value, in rich text.
   */
  description?: string
  $ref?: never
  [key: `x-${string}`]: unknown
  [key: string]: unknown
}

/**
 * A call that makes sense after the method that lists the link, the source, has succeeded. The link names the next method, the target, and says how to fill in its parameters. Links live in the document alone, so a service adds nothing to its replies for them.
 */
export interface LinkObject {
  /**
   * A label for the link. It MUST NOT be empty.
   */
  name?: string
  /**
   * The name of the target. A link without one cannot be followed.
   */
  method?: string
  /**
   * What to pass to the target, by the name of the parameter. A string can hold runtime expressions. Any other value is a constant, and so are the strings inside it.
   */
  params?: { [key: string]: unknown }
  /**
   * Where to send the call, in place of the target's usual servers.
   */
  server?: ServerObject
  /**
   * The link's purpose, in one line.
   */
  summary?: string
  /**
   * More about the link, in rich text.
   */
  description?: string
  [key: `x-${string}`]: unknown
}

/**
 * One way in which a call can fail. It has the members of the `error` in a JSON-RPC reply, and takes no extensions.
 */
export interface ErrorObject {
  /**
   * The number by which a program recognises the error.
   */
  code: number
  /**
   * What went wrong, for people to read. One sentence is best.
   */
  message: string
  /**
   * Details that come with the error. This is a value as the reply would carry it, not a schema for such values.
   */
  data?: unknown
}

/**
 * A store of definitions that are written once and used by reference. Storing a definition here adds nothing to the API; a reference to it does. Used or not, each component is held to the definition of its object.
 */
export interface ComponentsObject {
  /**
   * Shared schemas.
   */
  schemas?: { [key: string]: SchemaObject }
  /**
   * Shared parameters and results.
   */
  contentDescriptors?: { [key: string]: ContentDescriptorObject }
  /**
   * Shared sample values.
   */
  examples?: { [key: string]: ExampleObject }
  /**
   * Shared sample calls.
   */
  examplePairings?: { [key: string]: ExamplePairingObject }
  /**
   * A less widely known spelling of `examplePairings`.
   */
  examplePairingObjects?: { [key: string]: ExamplePairingObject }
  /**
   * Shared links.
   */
  links?: { [key: string]: LinkObject }
  /**
   * Shared errors.
   */
  errors?: { [key: string]: ErrorObject }
  /**
   * Shared tags.
   */
  tags?: { [key: string]: TagObject }
  [key: `x-${string}`]: unknown
  [key: string]: unknown
}

/**
 * A label under which related methods are grouped, for instance in a table of contents. It has no effect on calls.
 */
export interface TagObject {
  /**
   * What the group is called. It MUST NOT be empty.
   */
  name: string
  /**
   * The group's theme, in one line. Some tools refuse this field, so `description` is the safer place.
   */
  summary?: string
  /**
   * What the methods of the group have in common, in rich text.
   */
  description?: string
  /**
   * Further reading on the group.
   */
  externalDocs?: ExternalDocumentationObject
  [key: `x-${string}`]: unknown
}

/**
 * A pointer to reading matter outside the document.
 */
export interface ExternalDocumentationObject {
  /**
   * Where to find it. It MUST be a URL.
   */
  url: string
  /**
   * What the reader will find there, in rich text.
   */
  description?: string
  [key: `x-${string}`]: unknown
}

/**
 * A stand-in for an object that is written somewhere else, in the same file or in another. Where a field's type allows a Reference Object, any object that has the key `$ref` is one.
 */
export interface ReferenceObject {
  /**
   * Where the object is, as a URI reference. The section on references says how to follow it.
   */
  $ref: string
  [key: string]: unknown
}
