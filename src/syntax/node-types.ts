// The nodes that the rules read, as ESTree and Babel spell them, told apart by `type`.

interface Span {
  start: number;
  end: number;
  /** Babel's note of parentheses, where they are no node. */
  extra?: { parenthesized?: boolean };
  decorators?: Node[] | null;
}

type Shape<Type extends string, Fields = unknown> = { type: Type } & Span & Fields;

export type Identifier = Shape<"Identifier", { name: string; typeAnnotation?: Node | null }>;

export type Member = Shape<
  "MemberExpression" | "OptionalMemberExpression",
  { object: Node; property: Node; computed: boolean; optional?: boolean }
>;

export type Call = Shape<
  "CallExpression" | "OptionalCallExpression",
  { callee: Node; arguments: Node[]; optional?: boolean }
>;

export type Invocation =
  | Call
  | Shape<"NewExpression", { callee: Node; arguments: Node[] }>
  | Shape<"TaggedTemplateExpression", { tag: Node; quasi: Node }>;

/** Only groups or annotates its `expression`. */
export type Transparent = Shape<
  | "AsConstExpression"
  | "AsExpression"
  | "ChainExpression"
  | "ParenthesizedExpression"
  | "TSAsExpression"
  | "TSInstantiationExpression"
  | "TSNonNullExpression"
  | "TSSatisfiesExpression"
  | "TSTypeAssertion"
  | "TypeCastExpression",
  { expression: Node; typeAnnotation?: Node | null }
>;

interface Callable {
  id?: Identifier | null;
  params: Node[];
  body: Node;
  async?: boolean;
  generator?: boolean;
  declare?: boolean;
}

export type FunctionNode =
  | Shape<"ArrowFunctionExpression" | "FunctionDeclaration" | "FunctionExpression", Callable>
  | Shape<
      "ClassMethod" | "ClassPrivateMethod" | "ObjectMethod",
      Callable & { key: Node; computed: boolean }
    >;

export type Property = Shape<
  "Property" | "ObjectProperty",
  { key: Node; value: Node; computed: boolean; kind?: string }
>;

export type Block = Shape<
  "Program" | "BlockStatement" | "StaticBlock" | "TSModuleBlock",
  { body: Node[]; directives?: { value: { value: string } }[] }
>;

export type ObjectNode = Shape<"ObjectExpression" | "ObjectPattern", { properties: Node[] }>;

export type Variables = Shape<
  "VariableDeclaration",
  { kind: string; declarations: Declarator[]; declare?: boolean }
>;

export type Unary = Shape<
  "UnaryExpression" | "UpdateExpression",
  { operator: string; argument: Node }
>;

type Sides = { operator: string; left: Node; right: Node };

export type Operation = Shape<"BinaryExpression" | "LogicalExpression", Sides>;

export type Assignment = Shape<"AssignmentExpression", Sides>;

export type LoopOverValues = Shape<
  "ForInStatement" | "ForOfStatement",
  { left: Node; right: Node; await?: boolean }
>;

export type List = Shape<"ArrayExpression" | "ArrayPattern", { elements: (Node | null)[] }>;

export type Declarator = Shape<"VariableDeclarator", { id: Node; init?: Node | null }>;

type ImportSpecifier = Shape<
  "ImportSpecifier" | "ImportDefaultSpecifier" | "ImportNamespaceSpecifier",
  { local: Identifier; imported?: Node; importKind?: string }
>;

type Expression =
  | Identifier
  | Member
  | Invocation
  | Transparent
  | ObjectNode
  | Shape<"Literal", { value: unknown; regex?: { pattern: string; flags: string } }>
  | Shape<"StringLiteral" | "NumericLiteral" | "BooleanLiteral", { value: unknown }>
  | Shape<"RegExpLiteral", { pattern: string; flags: string }>
  | Shape<"NullLiteral" | "BigIntLiteral" | "Super" | "ThisExpression">
  | Shape<
      "TemplateLiteral",
      { expressions: Node[]; quasis: { value: { raw: string; cooked?: string } }[] }
    >
  | List
  | Unary
  | Shape<"AwaitExpression" | "RestElement" | "SpreadElement", { argument: Node }>
  | Operation
  | Assignment
  | Shape<"AssignmentPattern", { left: Node; right: Node }>
  | Shape<"ConditionalExpression", { test: Node; consequent: Node; alternate: Node }>
  | Shape<"SequenceExpression", { expressions: Node[] }>
  | Shape<"MetaProperty", { meta: Identifier; property: Identifier }>;

type Statement =
  | Block
  | Variables
  | Declarator
  | Shape<"ExpressionStatement", { expression: Node; directive?: string | null }>
  | Shape<"IfStatement", { test: Node; consequent: Node; alternate?: Node | null }>
  | Shape<"ReturnStatement", { argument?: Node | null }>
  | Shape<"ForStatement", { init?: Node | null }>
  | LoopOverValues
  | Shape<"SwitchStatement", { cases: { consequent: Node[] }[] }>
  | Shape<"CatchClause", { param?: Node | null }>
  | Shape<"WithStatement", { body: Node }>
  | Shape<"TryStatement", { block: Node }>
  | Shape<"Decorator" | "ClassBody">
  | Shape<
      "ClassDeclaration" | "ClassExpression",
      { id?: Identifier | null; superClass?: Node | null; declare?: boolean }
    >;

type ModuleSyntax =
  | Shape<"ImportDeclaration", { specifiers: ImportSpecifier[]; source: Node; importKind?: string }>
  | Shape<
      "ExportNamedDeclaration" | "ExportDefaultDeclaration" | "ExportAllDeclaration",
      {
        declaration?: Node | null;
        specifiers?: { local: Node; exported: Node }[];
        source?: Node | null;
        exportKind?: string;
      }
    >;

type TypeSyntax =
  | Shape<
      "EnumDeclaration" | "TSEnumDeclaration" | "TSImportEqualsDeclaration" | "TSModuleDeclaration",
      { id: Node; declare?: boolean; importKind?: string }
    >
  | Shape<"TSParameterProperty", { parameter: Node }>
  | Shape<"TSExportAssignment" | "TSExternalModuleReference">
  | Shape<"TypeAnnotation" | "TSTypeAnnotation" | "TSParenthesizedType", { typeAnnotation: Node }>
  | Shape<"TSStringKeyword" | "StringTypeAnnotation">;

/** Stands for every type that no rule names, so that no `switch` is taken to be exhaustive. */
type Unnamed = Shape<"(any other)">;

export type Node =
  Expression | Statement | ModuleSyntax | TypeSyntax | FunctionNode | Property | Unnamed;
