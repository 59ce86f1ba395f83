/** A fault that the user can mend. It is shown as a message, never as a stack trace, and exits 2. */
export declare class UserError extends Error {
	name: string;
}
type InputErrorCode = "lfs" | "unfetched" | "unmerged";
/** A file, folder or revision that cannot be read. */
export declare class InputError extends UserError {
	readonly reason: string;
	readonly file?: string | undefined;
	readonly code?: InputErrorCode | undefined;
	name: string;
	/**
	 * @param reason What is wrong and what to do about it. It never holds the path, so that textconv can print it.
	 * @param file The path as the user knows it, when the thrower has one.
	 */
	constructor(reason: string, file?: string | undefined, code?: InputErrorCode | undefined);
}
type Data = string | number | boolean | null | Data[] | DataMap;
type DataMap = {
	[key: string]: Data;
};
type Path = readonly (string | number)[];
declare const CHILD_KEYS: readonly [
	"steps",
	"branches",
	"on-fault"
];
type ChildKey = (typeof CHILD_KEYS)[number];
interface Kind {
	/** What the designer calls it. */
	word: string;
	/** A branch is an arm of a switch or a parallel action, or a fault handler. `other` cannot run. */
	role: "trigger" | "action" | "branch" | "other";
	keys?: readonly Exclude<keyof StepContent, ChildKey>[];
	children?: readonly ChildKey[];
	/** What its name stands for, where that is not its own to choose. */
	namedAfter?: "target" | "trigger" | "fault";
	/** Expressions read its result through a variable of its name. */
	hasMessage?: true;
}
declare const COMMON_KEYS: readonly [
	"name",
	"description",
	"inputs",
	"jq",
	"texts",
	"settings",
	"file-format",
	"schema",
	"reads",
	"namespaces",
	"other",
	"files"
];
declare const KINDS: {
	readonly trigger: {
		readonly word: "Trigger";
		readonly role: "trigger";
		readonly keys: readonly [
			"connection",
			"adapter",
			"calls",
			"endpoint",
			"operation",
			"object",
			"exchange",
			"sql",
			"request",
			"response",
			"samples",
			"tracking"
		];
		readonly children: readonly [
			"steps"
		];
		readonly hasMessage: true;
	};
	readonly schedule: {
		readonly word: "Schedule";
		readonly role: "trigger";
		readonly keys: readonly [
			"parameters",
			"descriptions"
		];
		readonly hasMessage: true;
	};
	readonly subscribe: {
		readonly word: "Subscribe to Event";
		readonly role: "trigger";
		readonly keys: readonly [
			"connection",
			"adapter",
			"calls",
			"endpoint",
			"operation",
			"object",
			"exchange",
			"sql",
			"request",
			"response",
			"samples"
		];
		readonly hasMessage: true;
	};
	readonly pick: {
		readonly word: "Pick";
		readonly role: "trigger";
		readonly children: readonly [
			"branches"
		];
		readonly hasMessage: true;
	};
	readonly map: {
		readonly word: "Map";
		readonly role: "action";
		readonly keys: readonly [
			"fault",
			"source",
			"root",
			"fields",
			"xslt",
			"undeclared"
		];
		readonly namedAfter: "target";
	};
	readonly invoke: {
		readonly word: "Invoke";
		readonly role: "action";
		readonly keys: readonly [
			"connection",
			"adapter",
			"calls",
			"endpoint",
			"operation",
			"object",
			"exchange",
			"sql",
			"request",
			"response",
			"samples"
		];
		readonly hasMessage: true;
	};
	readonly publish: {
		readonly word: "Publish Event";
		readonly role: "action";
		readonly keys: readonly [
			"connection",
			"adapter",
			"calls",
			"endpoint",
			"operation",
			"object",
			"exchange",
			"sql",
			"request",
			"response",
			"samples"
		];
		readonly hasMessage: true;
	};
	readonly reply: {
		readonly word: "Return";
		readonly role: "action";
		readonly namedAfter: "trigger";
	};
	readonly "fault-return": {
		readonly word: "Fault Return";
		readonly role: "action";
		readonly keys: readonly [
			"fault"
		];
		readonly namedAfter: "trigger";
	};
	readonly stop: {
		readonly word: "Stop";
		readonly role: "action";
	};
	readonly rethrow: {
		readonly word: "Re-throw Fault";
		readonly role: "action";
	};
	readonly throw: {
		readonly word: "Throw New Fault";
		readonly role: "action";
		readonly keys: readonly [
			"code",
			"reason",
			"details",
			"unless"
		];
	};
	readonly assign: {
		readonly word: "Assign";
		readonly role: "action";
		readonly keys: readonly [
			"set"
		];
	};
	readonly stitch: {
		readonly word: "Data Stitch";
		readonly role: "action";
		readonly keys: readonly [
			"statements"
		];
	};
	readonly switch: {
		readonly word: "Switch";
		readonly role: "action";
		readonly children: readonly [
			"branches"
		];
	};
	readonly "for-each": {
		readonly word: "For Each";
		readonly role: "action";
		readonly keys: readonly [
			"over",
			"as"
		];
		readonly children: readonly [
			"steps"
		];
	};
	readonly while: {
		readonly word: "While";
		readonly role: "action";
		readonly keys: readonly [
			"condition"
		];
		readonly children: readonly [
			"steps"
		];
	};
	readonly parallel: {
		readonly word: "Parallel";
		readonly role: "action";
		readonly children: readonly [
			"branches"
		];
	};
	readonly scope: {
		readonly word: "Scope";
		readonly role: "action";
		readonly children: readonly [
			"steps",
			"on-fault"
		];
	};
	readonly "stage-file": {
		readonly word: "Stage File";
		readonly role: "action";
		readonly keys: readonly [
			"operation",
			"request",
			"response",
			"samples"
		];
		readonly children: readonly [
			"steps"
		];
		readonly hasMessage: true;
	};
	readonly notify: {
		readonly word: "Notification";
		readonly role: "action";
		readonly keys: readonly [
			"from",
			"to",
			"cc",
			"bcc",
			"subject",
			"body",
			"parameters"
		];
	};
	readonly log: {
		readonly word: "Logger";
		readonly role: "action";
		readonly keys: readonly [
			"message"
		];
	};
	readonly wait: {
		readonly word: "Wait";
		readonly role: "action";
		readonly keys: readonly [
			"seconds"
		];
	};
	readonly javascript: {
		readonly word: "JavaScript";
		readonly role: "action";
		readonly keys: readonly [
			"function"
		];
		readonly hasMessage: true;
	};
	readonly note: {
		readonly word: "Note";
		readonly role: "action";
	};
	readonly agent: {
		readonly word: "AI Agent";
		readonly role: "action";
		readonly hasMessage: true;
	};
	readonly template: {
		readonly word: "Template";
		readonly role: "action";
		readonly hasMessage: true;
	};
	readonly memory: {
		readonly word: "Memory";
		readonly role: "action";
		readonly hasMessage: true;
	};
	readonly when: {
		readonly word: "Route";
		readonly role: "branch";
		readonly children: readonly [
			"steps"
		];
	};
	readonly otherwise: {
		readonly word: "Otherwise";
		readonly role: "branch";
		readonly children: readonly [
			"steps"
		];
	};
	readonly branch: {
		readonly word: "Branch";
		readonly role: "branch";
		readonly children: readonly [
			"steps"
		];
	};
	readonly catch: {
		readonly word: "Fault Handler";
		readonly role: "branch";
		readonly keys: readonly [
			"source"
		];
		readonly children: readonly [
			"steps"
		];
		readonly namedAfter: "fault";
	};
	readonly unknown: {
		readonly word: "Unknown Action";
		readonly role: "other";
		readonly children: readonly [
			"steps",
			"branches",
			"on-fault"
		];
		readonly hasMessage: true;
	};
	readonly declaration: {
		readonly word: "Declaration";
		readonly role: "other";
	};
	readonly folder: {
		readonly word: "Resource Group";
		readonly role: "other";
	};
};
/** `unknown` is an unfamiliar element. `declaration` and `folder` stand only under `unused`. */
export type StepKind = keyof typeof KINDS;
/** Every kind of step. schemas/flow.schema.json says the same, and a test holds the two together. */
export declare const STEP_KINDS: Readonly<Record<StepKind, Kind>>;
type Listed<Entry, Column extends string> = Entry extends Record<Column, readonly (infer Key extends keyof StepContent)[]> ? Key : never;
type ContentOf<K extends StepKind> = Pick<StepContent, (typeof COMMON_KEYS)[number] | Listed<(typeof KINDS)[K], "keys"> | Listed<(typeof KINDS)[K], "children">>;
/** A step of one kind. With several kinds it is their union. */
export type StepOf<K extends StepKind> = K extends StepKind ? Record<K, string | null> & ContentOf<K> : never;
declare const FLOW_FORMAT = 1;
/** An expression when it starts with `=`, otherwise a literal. A secret in it reads `<secret:1a2b3c4d>`. */
export type Value = string;
type Outline = Record<string, string>;
type Files = Record<string, string>;
/**
 * One step or branch. Its first key is its kind, and that key's value is its name, or null where it has none.
 * A `map` is named after its target, a `reply` after its trigger, a `catch` after its fault (or `all`).
 * A `when` holds its condition in place of a name. Where the kind is known, `StepOf` has only that kind's keys.
 */
export type Step = {
	[Kind in StepKind]?: string | null;
} & StepContent;
interface StepContent {
	/** The label of a `when` branch, or a name that the step has beside the one that it goes by. */
	name?: string;
	description?: string;
	/** The connection's code, or an expression that picks it at run time. */
	connection?: Value;
	/** The adapter that the endpoint was configured with, in lower case. */
	adapter?: string;
	/** Method and path, as in `POST /orders`. */
	endpoint?: string;
	/** A SOAP, adapter or stage-file operation (`Read`, `Write`, `Zip`…), where there is no `endpoint`. */
	operation?: string;
	/** The table, stored procedure, business object, service, report or queue that an endpoint acts on. */
	object?: string;
	/** A local call: the other integration's code and version, with a space between. */
	calls?: string;
	/** The message exchange, where it is not request and response: `one-way`, `asynchronous` or `poll`. */
	exchange?: string;
	sql?: string;
	/** The business identifiers of one operation of a `pick`. */
	tracking?: TrackingField[];
	/** Schedule parameters and their defaults, or the `{NAME}` parameters of an e-mail. */
	parameters?: Record<string, Value>;
	/** Of schedule parameters. */
	descriptions?: Record<string, string>;
	/** The fault that a `fault-return` returns, or that a `map` fills. */
	fault?: string;
	/** The step whose message a map reads as `/`, where that is not the trigger; or whose fault a `catch` handles. */
	source?: string;
	/** A map's root element, where it is not the one that its target declares. */
	root?: string;
	fields?: MapItem[];
	/** What a hand-written stylesheet holds beside its main template. */
	xslt?: MapItem[];
	/** Variables, with their `$`, that a map reads though its stylesheet has no parameter for them. */
	undeclared?: string[];
	/** `assign`: one variable per item. */
	set?: Assignment[];
	/** `stitch`: its statements. */
	statements?: StitchStatement[];
	/** `while`. */
	condition?: Value;
	/** `for-each`: the repeating element, and the variable (with its `$`) that holds the current one. */
	over?: Value;
	as?: string;
	/** `wait`. */
	seconds?: Value;
	/** `log`. */
	message?: Value;
	/** `throw`. With `unless`, the fault is skipped while that condition holds. */
	code?: Value;
	reason?: Value;
	details?: Value;
	unless?: Value;
	/** `notify`. */
	from?: Value;
	to?: Value;
	cc?: Value;
	bcc?: Value;
	subject?: Value;
	body?: Value;
	/** `javascript`: library, version, file and function, joined by `/`. */
	function?: string;
	/** Every other expression of the step: a stage file's `directory` and `file`, a function's arguments. */
	inputs?: Record<string, Value>;
	/** Expressions in jq, which agent flows use. They have no `=`. */
	jq?: Record<string, string>;
	/** Prompts and templates, by file name. */
	texts?: Record<string, string>;
	/** Adapter and action settings, under Oracle's own keys. */
	settings?: Record<string, Value>;
	"file-format"?: FileFormat;
	request?: Outline;
	response?: Outline;
	/** A digest of whatever the outlines do not show. */
	schema?: string;
	samples?: Record<string, string>;
	/** Variables that stand for another step's message than their name says: variable and step. */
	reads?: Record<string, string>;
	/** Names that are not in the namespace that their schema gives: namespace and names. */
	namespaces?: Record<string, string>;
	/** Unfamiliar attributes and elements. */
	other?: DataMap;
	files?: Files;
	steps?: Step[];
	/** `when` and `otherwise` under a switch, `branch` under parallel, a `trigger` per operation under pick. */
	branches?: Step[];
	"on-fault"?: Step[];
}
/** How a staged or FTP file is laid out: `delimiter`, `line-end`, `quote`, `encoding`, `header` and so on. */
export interface FileFormat {
	/** By record and column: its `width`, and whatever else it does not share with the others. */
	columns?: Record<string, Record<string, string>>;
	[option: string]: string | FileFormat["columns"];
}
type Assignment = Record<string, Value>;
interface StitchStatement {
	assign?: Value;
	append?: Value;
	remove?: Value;
	value?: Value;
	other?: DataMap;
}
/** A target field, `{ 'lines/Item': value }`, or an instruction. A field named like a keyword starts with `./`. */
export type MapItem = MapField | MapInstruction;
type MapField = Record<string, Value>;
interface MapInstruction {
	"for-each"?: Value;
	if?: Value;
	/** Holds `when` and `otherwise` items in its `fields`. */
	choose?: null;
	when?: Value;
	otherwise?: null;
	"copy-of"?: Value;
	/** An XSLT variable's name. */
	variable?: string;
	/** Any other instruction, by its name, with its attributes under `with`. */
	xsl?: string;
	/** The target element that the instruction stands in. The paths under `fields` start there. */
	in?: string;
	value?: Value;
	with?: Record<string, Value>;
	fields?: MapItem[];
}
interface TrackingField {
	field: string;
	value?: Value;
	/** The variable, with its `$`, through which expressions read the field. */
	variable?: string;
	primary?: true;
	description?: string;
	other?: DataMap;
}
export interface Integration {
	integration: string;
	version?: string;
	name?: string;
	description?: string;
	/** Absent for an orchestration. */
	style?: "wired" | "agent" | "flat";
	/** Package, keywords and any other attribute that is not noise. */
	attributes?: DataMap;
	/** When a scheduled integration runs. */
	runs?: DataMap[];
	tracking?: TrackingField[];
	/** Integration properties and their defaults. */
	properties?: Record<string, Value>;
	/** Of properties. */
	descriptions?: Record<string, string>;
	/** Global variables, with their `$`, and their types. */
	variables?: Record<string, string>;
	/** The trigger comes first. */
	steps: Step[];
	/** The global fault handler. Absent when it is the default, which only re-throws. */
	"on-fault"?: Step[];
	/** Declarations that no step uses, and folders that project.xml does not declare. They do not run. */
	unused?: Step[];
	other?: DataMap;
	files?: Files;
}
interface OtherCopies {
	[holders: `copy in ${string}`]: string;
}
export interface Connection extends OtherCopies {
	name?: string;
	description?: string;
	adapter?: string;
	role?: "trigger" | "invoke" | "trigger and invoke";
	security?: string;
	/** The connectivity agent group. */
	agent?: string;
	/** Those with a value of their own. Empty ones and `%%` placeholders are left out. */
	properties?: Record<string, Value>;
	/** By property: the file's name and a digest, which for key material is a secret marker. */
	attachments?: Record<string, string>;
	other?: DataMap;
}
type LookupRow = Record<string, Value>;
export interface Lookup extends OtherCopies {
	description?: string;
	columns: string[];
	rows: LookupRow[];
	other?: DataMap;
}
interface Library extends OtherCopies {
	name?: string;
	description?: string;
	/** Each function's signature, and where it may be used. */
	functions?: Record<string, string>;
	/** JavaScript, by file name. */
	source?: Record<string, string>;
	other?: DataMap;
	files?: Files;
}
/** What flow.yaml holds. schemas/flow.schema.json specifies it. */
export interface Flow {
	format: typeof FLOW_FORMAT;
	/** Of a `.car`. */
	project?: DataMap;
	/** Of a `.par`. */
	package?: DataMap;
	/** Sorted by code, then version. Agents are among them. */
	integrations: Integration[];
	connections?: Record<string, Connection>;
	lookups?: Record<string, Lookup>;
	/** By code, followed by the version where the export gives one. */
	libraries?: Record<string, Library>;
	/** Schedules that belong to no integration of the export. */
	schedules?: Record<string, Data>;
	events?: Record<string, Data>;
	deployments?: Record<string, Data>;
	"agent-tools"?: Record<string, Data>;
	"agent-patterns"?: Record<string, Data>;
	prompts?: Record<string, Data>;
	/** Other parts in a generic form, by path: B2B documents, keywords, robots, certificates. */
	assets?: Record<string, Data>;
	files?: Files;
}
/** What a step's WSDL and XSD files say: all that stands behind its `schema` digest. */
export interface StepSchema {
	/** The root element of each, by role: `request`, `response`, `fault <name>`, `header <name>`. */
	messages: Record<string, SchemaField>;
	/** The fields of each type that a message uses. A type may hold itself, so fields refer to these by index. */
	structures: SchemaField[][];
	/** Every declaration in the files, also those that no message uses. */
	definitions: SchemaDefinition[];
}
export interface SchemaField {
	name: string;
	type: string;
	repeats?: true;
	optional?: true;
	/** One of the properties that the adapter offers in every message. */
	offered?: true;
	/** All else about it, in a user's words: `max length`, `allowed values`, `namespace`. */
	traits?: Record<string, string>;
	/** Its own fields, in `structures`. */
	structure?: number;
}
export interface SchemaDefinition {
	/** Such as `operation create` or `type Address`. */
	label: string;
	traits?: Record<string, string>;
	/** What tells two declarations apart that read the same. */
	spelling?: Record<string, string>;
	parts?: SchemaDefinition[];
	/** Its place among the other ordered parts matters. */
	ordered?: true;
	/** The fields of the messages tell what it holds. */
	inMessage?: true;
	/** It comes and goes with what needs it: an import, a schema, a WSDL's message. */
	plumbing?: true;
}
/** One export, read: the flow, and beside it what lint and the differ need but flow.yaml does not show. */
export interface ExportModel {
	flow: Flow;
	/** What the reader noticed. Computed on the first call, because only lint asks. */
	notices(): Notice[];
	/** A step's messages in full, as `--schemas` shows them. */
	shapesOf(step: Step): Shapes | undefined;
	/**
	 * What stands behind a step's `schema`, or behind the digest of a WSDL or XSD file, with secrets masked.
	 * @param names For a step that was renamed: its present name, then its earlier one. Generated names take the first.
	 */
	schemaOf?(subject: Step | string, names?: readonly string[]): StepSchema | undefined;
	/** The content, with secrets masked, behind a digest under `files` or `settings`, where the file could be parsed. */
	contentOf(digest: string): Data | undefined;
	/** Why the value behind a marker was taken for a secret. */
	aboutSecret?(marker: string): SecretFacts | undefined;
	/** The designer's id of a step. It often outlasts an edit, so it is a hint for matching, never an identity. */
	hintOf(step: Step): string | undefined;
	/** Variables, without `$`, that OIC itself defines in this integration: `self`, fault objects, tracking slots. */
	builtInVariables(integration: Integration): ReadonlySet<string>;
	/** What became of every entry of the archive. */
	coverage: ReadonlyMap<string, Disposition>;
}
interface SecretFacts {
	/** It reads like a sentence. */
	isDoubtful?: true;
	/** The field that it is sent in, where nothing at its own place says that it is a secret. */
	reaches?: string;
}
type Disposition = "rendered" | "digest" | "noise";
interface Shapes {
	request?: Outline;
	response?: Outline;
}
type NoticeKind = 
/** A declaration or file that project.xml names is absent. Files that OIC itself omits are not noticed. */
"missing"
/** A file cannot be parsed. */
 | "malformed"
/** A file breaks its format's rules, but could be read. */
 | "lenient"
/** The designer's own error flag, count or message, or an integration under 100% complete. */
 | "designer-error"
/** A sign that the archive was edited after export. */
 | "repacked";
export interface Notice {
	kind: NoticeKind;
	/** A sentence without its full stop, free of generated ids. */
	text: string;
	/** The objects of `flow` that it concerns. With neither, it concerns the whole export. */
	integration?: Integration;
	step?: Step;
}
export interface ReadOptions {
	/** Outline every message in full, also those that are otherwise a digest. */
	schemas?: boolean;
}
/** Reads the export at a path: a file, an unpacked folder, or `-` for standard input. */
export declare function readExportAt(path: string, options?: ReadOptions): ExportModel;
export interface RenderedFlow {
	text: string;
	/**
	 * The line, from 1, of the value at `path`, or of the nearest value above it that has a line of its own.
	 * With `needle`, the first line of that value that holds it.
	 */
	lineOf(path: Path, needle?: string): number;
}
export declare function renderFlow(flow: Flow): RenderedFlow;
export interface ShapeError {
	path: Path;
	message: string;
}
/** Where a flow fails schemas/flow.schema.json, one error per place. */
export declare function validateFlow(flow: Flow): ShapeError[];
declare const CHANGE_TYPES: readonly [
	"added",
	"removed",
	"changed",
	"renamed",
	"moved",
	"wrapped",
	"unwrapped"
];
type ChangeType = (typeof CHANGE_TYPES)[number];
interface Line {
	type: "same" | "removed" | "added" | "skipped";
	/** The line's text in pieces: unchanged ones at even indexes, changed words at odd ones. */
	parts: string[];
}
/** One value that differs, or a group of such values. */
export interface Detail {
	/** `moved`: the same value, in another order or under another instruction. */
	type: "added" | "removed" | "changed" | "moved";
	label: string;
	/** The key of flow.yaml that it stands under. Only the outermost details have it. */
	key?: string;
	behaviour: boolean;
	/** As a change's. What stands behind a digest has the digest's. */
	path?: Path;
	oldPath?: Path;
	before?: string;
	after?: string;
	/** Where both values are given: their lines compared. */
	lines?: Line[];
	note?: string;
	details?: Detail[];
}
interface Place {
	/** The steps around it, outermost first. */
	inside: string[];
	/** The step before it in the same list. */
	after?: string;
}
export interface Change {
	type: ChangeType;
	/** A step's kind, or `integration`, `variable`, `connection`, `lookup` and so on. */
	kind: string;
	name?: string;
	/** Kind and name, as a reader would say them. */
	label: string;
	/** False for versions, descriptions, notes and steps that never run. */
	behaviour: boolean;
	/**
	 * The keys and indexes that lead to it in the new flow, and in the old one. Each is absent where that flow lacks it.
	 * They start at the integration, and for a shared part at the top of the flow.
	 */
	path?: Path;
	oldPath?: Path;
	/** Of a step: where it is now, or where it was if it is removed. */
	place?: Place;
	/** Of an added or removed step: how many of the steps around it came or went with it. */
	depth?: number;
	/** Of an added or removed step: what it does, in a few words. */
	summary?: string;
	/** Of a move: where the steps were, the siblings that went together, and their number with all that they hold. */
	from?: Place;
	steps?: string[];
	size?: number;
	/** Of a rename: the old name, and the values that differ only by it. */
	oldName?: string;
	references?: string[];
	details: Detail[];
}
interface Concern {
	topic: "contract" | "connection" | "security" | "fault-handler" | "schedule";
	text: string;
}
type StepLists = Record<ChildKey, MergedStep[]>;
interface MergedStep extends StepLists {
	step: Step;
	/** Steps that moved together share one change. */
	changes: Change[];
}
export interface IntegrationDiff {
	code: string;
	name?: string;
	oldVersion?: string;
	newVersion?: string;
	/** `cosmetic`: it differs, but not in behaviour. */
	verdict: "identical" | "cosmetic" | "changed" | "added" | "removed";
	/** It replaces nothing, so it was compared with the highest earlier version. */
	againstEarlier?: true;
	concerns: Concern[];
	/** The labels of the changed connections, lookups and other shared parts that it uses. */
	affectedBy: string[];
	changes: Change[];
	/** Both flows as one, for drawing. Absent where the integration itself is identical. */
	merged?: StepLists;
}
export interface ExportDiff {
	integrations: IntegrationDiff[];
	/** Changes outside the integrations: connections, lookups, libraries and the rest. */
	shared: Change[];
}
/** What changed between two exports. Without one of them, everything in the other is added or removed. */
export declare function diffExports(before: ExportModel | undefined, after: ExportModel | undefined): ExportDiff;
export type Severity = "error" | "warn" | "info";
export type Level = Severity | "off";
/** The one shape behind every output format. */
export interface Finding {
	rule: string;
	severity: Severity;
	/** The export. */
	file: string;
	/** The integration's code. Empty for a part of a project or package that belongs to no single integration. */
	integration: string;
	version: string;
	/** The steps that lead to the finding, as in `scope Send > map CreateOrder`, or a part such as `connection ERP`. */
	step: string;
	/** The target field, variable or setting within the step, or empty. */
	field: string;
	message: string;
	remedy: string;
	/** The line of flow.yaml, from 1. */
	line: number;
	/** That line's text. Empty for a finding about the whole export. */
	excerpt: string;
	/** The file that holds the export's flow.yaml, where it is current. */
	sidecar?: string;
	/** The same for the same fault in a later export, whatever its version or file name. */
	fingerprint: string;
	/** Set where the finding says that the rule itself threw. */
	ruleFailed?: true;
}
export interface UnreadableFile {
	file: string;
	/** The cause and the next step. */
	reason: string;
}
export declare function kindOf(step: Step): StepKind;
export declare function isKind<K extends StepKind>(step: Step | undefined, ...kinds: K[]): step is StepOf<K>;
/** The name that the designer shows. For a `when`, that is its label and not its condition. */
export declare function nameOf(step: Step): string | undefined;
/** A step, and where it stands. */
export interface StepSite {
	step: Step;
	kind: StepKind;
	/** From the top of the flow. */
	path: Path;
	integration: Integration;
	/** The steps around it, outermost first. */
	parents: Step[];
	/** The list that holds it. */
	siblings: Step[];
	/** True under `unused`, where nothing runs. */
	unused: boolean;
}
/** The site of a step of one kind. With several kinds it is their union, which a test of `kind` narrows. */
export type SiteOf<K extends StepKind = StepKind> = K extends StepKind ? Omit<StepSite, "kind" | "step"> & {
	kind: K;
	step: StepOf<K>;
} : never;
/** Every step of every integration, in the order of flow.yaml. */
export declare function allSteps(flow: Flow): StepSite[];
export interface Token {
	/** `operator` is binary or a keyword; `punctuation` is a bracket, a comma or a part of a path. */
	type: "string" | "number" | "variable" | "function" | "name" | "operator" | "sign" | "punctuation" | "other";
	/** A string without its quotes, a variable without its `$`, anything else as written. */
	text: string;
}
interface Span {
	readonly start: number;
	readonly end: number;
}
interface StringNode extends Span {
	readonly type: "string";
	readonly value: string;
}
interface NumberNode extends Span {
	readonly type: "number";
	readonly value: number;
	/** As it was written, since a long id has more digits than a number holds. */
	readonly text: string;
}
interface VariableNode extends Span {
	readonly type: "variable";
	/** Without its `$`. */
	readonly name: string;
}
interface ContextNode extends Span {
	readonly type: "context";
}
interface SequenceNode extends Span {
	readonly type: "sequence";
	readonly items: readonly Expression[];
}
interface CallNode extends Span {
	readonly type: "call";
	/** With its prefix, as in `dvm:lookupValue`. */
	readonly name: string;
	readonly arguments: readonly Expression[];
}
interface BinaryNode extends Span {
	readonly type: "binary";
	readonly operator: string;
	readonly left: Expression;
	readonly right: Expression;
}
interface UnaryNode extends Span {
	readonly type: "unary";
	readonly operator: "+" | "-";
	readonly operand: Expression;
}
interface TypeNode extends Span {
	readonly type: "type";
	readonly operator: "instance of" | "treat as" | "castable as" | "cast as";
	readonly operand: Expression;
	/** As in `xsd:string?`. */
	readonly target: string;
}
interface IfNode extends Span {
	readonly type: "if";
	readonly condition: Expression;
	readonly whenTrue: Expression;
	readonly whenFalse: Expression;
}
interface BindingNode extends Span {
	readonly type: "for" | "some" | "every";
	readonly bindings: readonly {
		readonly name: string;
		readonly over: Expression;
	}[];
	readonly body: Expression;
}
interface PathNode extends Span {
	readonly type: "path";
	readonly isAbsolute: boolean;
	readonly steps: readonly Expression[];
}
interface StepNode extends Span {
	readonly type: "step";
	readonly axis: string;
	/** A name, a wildcard, or a kind such as `text()`. */
	readonly test: string;
	readonly predicates: readonly Expression[];
}
interface FilterNode extends Span {
	readonly type: "filter";
	readonly base: Expression;
	readonly predicates: readonly Expression[];
}
interface ErrorNode extends Span {
	readonly type: "error";
	/** Where parsing could not go on. */
	readonly position: number;
	/** It never quotes the text, which may hold a secret. */
	readonly message: string;
	readonly tokens: readonly (Token & Span)[];
}
export type Expression = StringNode | NumberNode | VariableNode | ContextNode | SequenceNode | CallNode | BinaryNode | UnaryNode | TypeNode | IfNode | BindingNode | PathNode | StepNode | FilterNode | ErrorNode;
interface Occurrence<Node extends Expression = Expression> {
	readonly node: Node;
	readonly parent?: Occurrence;
}
/** Every node of a tree, outer ones first. */
export declare function nodesIn(root: Expression): Occurrence[];
type Atom = string | number | boolean;
/** As in XPath, every value is a sequence. */
export type Constant = readonly Atom[];
/** A literal or an expression, and where it stands. */
export interface ValueSite {
	value: Value;
	/** From the top of the flow. */
	path: Path;
	/** The step's key that holds it: `fields`, `set`, `condition`, `settings`… */
	section: string;
	/** The target field, variable or setting. */
	field: string;
	integration: Integration;
	/** Absent for the integration's tracking fields and properties. */
	owner?: StepSite;
	/** A literal is one string token. */
	tokens(): Token[];
}
/** A value, as the analysis knows it. */
export interface AnalysedValue extends ValueSite {
	/** `loop` selects the items of a for-each, and `target` is what a stitch writes to. */
	role: "value" | "condition" | "loop" | "target";
	/** In a map: the loops and variables that are in force. */
	scope?: MapScope;
	/** In a map: the XSLT variable that it fills. */
	fills?: MapVariable;
	tree(): Expression;
}
interface MapVariable {
	name: string;
	path: Path;
	/** The expression that it stands for, where it is not built from content. */
	select?: AnalysedValue;
}
type MapScope = {
	outer?: MapScope;
} & ({
	variable: MapVariable;
} | {
	loop: AnalysedValue | undefined;
});
type Flaw = {
	type: "always" | "never";
} | {
	/** A part that can change nothing, and the operator that joins it to the rest. */
	type: "idle";
	clause: Expression;
	operator: "and" | "or";
	/** Where the part is a comparison: the value that it tests for. */
	tested?: Atom;
};
interface PathStep {
	/** An element, `@attribute`, or `*`. */
	name: string;
	/** What picks some of the elements of that name: the current item of a loop, or a predicate. */
	narrowedBy?: "loop" | "predicate";
	/** Absent where the step comes from a loop or a variable, and is not written in this value. */
	node?: StepNode;
}
/** A place in a variable. */
export interface Target {
	/** Without its `$`. A step's message goes by the step's name, also where the path says `/` or names a loop's item. */
	variable: string;
	steps: PathStep[];
	/** False where the path goes on in a way that `steps` cannot tell, as after `//`. */
	isExact: boolean;
}
/** A variable or a path in an expression. */
export interface Read extends Occurrence {
	site: AnalysedValue;
	/** The variable that the path is written with. */
	head?: VariableNode;
	/** What defines the head, where the flow does not: an XSLT variable, or a `for`, `some` or `every`. */
	local?: MapVariable | "bound";
	/** Absent where that cannot be told, as inside a template that is called by name. */
	target?: Target;
}
interface Loop {
	/** The expression that selects its items. */
	over: AnalysedValue;
	list?: Target;
}
type VariableKind = "assigned" | "global" | "schedule parameter" | "property"
/** The current item of a for-each. */
 | "item"
/** A step's request or response. */
 | "message" | "tracking" | "fault" | "xslt"
/** Any other that OIC supplies, such as `self`. */
 | "supplied";
interface Write {
	/** Absent for what is set before the first step. */
	step?: StepSite;
	/** Absent where the step writes a result of its own. */
	value?: AnalysedValue;
	/** False for a write to a part of the variable, and for an append. */
	isWhole: boolean;
}
interface Use {
	step?: StepSite;
	/** Absent for a mention outside XPath: in jq, a template, or text of an unfamiliar form. */
	read?: Read;
}
export interface Variable {
	/** Without its `$`. */
	name: string;
	kind: VariableKind;
	/** Where it is declared, or first assigned. */
	path: Path;
	writes: Write[];
	uses: Use[];
}
type Declared = Omit<Variable, "uses">;
/** A place where a value leaves the flow, or decides something in it. */
export interface Destination {
	site: AnalysedValue;
	kind: "field" | "header" | "e-mail" | "recipient" | "log" | "tracking" | "condition" | "other";
	/** False where the value only has a say in the result, as in a comparison, a count or a lookup's key. */
	isCarried: boolean;
}
interface Placeholder {
	name: string;
	site: AnalysedValue;
	/** It stands in a style sheet or a script, where braces have another meaning. */
	isInCode: boolean;
}
interface ListRead {
	read: Read;
	loop: Loop;
	/** The repeating element, and the path below it, which may be empty. */
	item: string;
	field: string;
	/** A comparison holds if any item fits. Anywhere else, OIC takes the first. */
	isCompared: boolean;
}
interface Literal extends Span {
	type: "string" | "number";
	text: string;
	/** The string just before it in a list of arguments, as in a concat. */
	lead: string;
	/** The field or variable that it is compared with. */
	comparedWith?: string;
	/** The function, less its prefix, of which it is a whole argument, and which argument, from 0. */
	argumentOf?: {
		name: string;
		index: number;
	};
	/** It is compared with a namespace, or builds a name. */
	isNamespace?: boolean;
}
interface LookupCall {
	name?: string;
	keyColumn?: string;
	key?: string;
	column?: string;
	/** Whether all of those that are given stand in the call itself, and not in a variable. */
	isLiteral: boolean;
	/** Where the export carries it. */
	lookup?: Lookup;
	/** The rows that have the key, where the lookup, its key column and the key are known. */
	rows?: Lookup["rows"];
}
declare const NAMED_SECTIONS: {
	readonly event: "events";
	readonly "agent-tool": "agent-tools";
	readonly "agent-pattern": "agent-patterns";
	readonly prompt: "prompts";
	readonly connection: "connections";
	readonly lookup: "lookups";
	readonly library: "libraries";
};
type PartKind = keyof typeof NAMED_SECTIONS;
type ReferenceKind = PartKind | "integration";
/** Something outside an integration that it refers to, whether or not the export carries it. */
export interface Reference {
	kind: ReferenceKind;
	/** Its code, or a lookup's name. Absent where it is unknown. */
	name?: string;
	/** The name is computed at run time. Or, for a library, the export names only the function. */
	unknown?: true;
	version?: string;
	/** The step, as in `invoke CreateOrder`. Empty for the integration's tracking fields. */
	step: string;
	/** The value or key that makes the reference, from the top of the flow. */
	path: Path;
	/** Of a lookup. Each is absent where it is computed at run time. */
	keyColumn?: string;
	key?: string;
	column?: string;
	/** Of a library. */
	function?: string;
	/** Of an event. */
	role?: "publish" | "subscribe";
	/** Of an integration: it is looked for in the caller's own project. */
	withinProject?: true;
	/** Of an integration: it is looked for among those that belong to no project. */
	outsideProject?: true;
	/** Of a connection that is chosen at run time: the adapter that it must have. */
	adapter?: string;
	/** The agent's tool or pattern that makes the reference, as in `agent-tool CREATE_ORDER`. */
	through?: string;
}
/** What one integration means. Each answer is worked out when it is first asked for. */
export interface Analysis {
	readonly flow: Flow;
	readonly integration: Integration;
	/** Where the integration stands in the flow. */
	readonly path: Path;
	/** Its steps in order, less those under `unused`. */
	readonly steps: SiteOf[];
	/** The literals and expressions of its tracking fields and of those steps. */
	readonly values: AnalysedValue[];
	/** False where a step or a file could not be read, so that what is defined and used cannot be told. */
	readonly isComplete: boolean;
	/** A step's own values, and the one under some of its keys. */
	valuesOf(step: Step): AnalysedValue[];
	valueAt(step: Step, ...keys: Path): AnalysedValue | undefined;
	readonly variables: readonly Variable[];
	variable(name: string): Variable | undefined;
	/** The variables that the flow declares, and those that a path reads. Both are much cheaper than `variables`. */
	readonly declared: readonly Declared[];
	readBy(read: Read): Declared[];
	/** The variable that a path is written with. Undefined where nothing defines it, or its own expression does. */
	variableOf(read: Read): Variable | undefined;
	/** The variable into which a value is put. */
	receiverOf(site: AnalysedValue): Variable | undefined;
	/** Whether a step under `unused` would define a variable. */
	isLeftOver(name: string): boolean;
	/** The variables and paths in a value. */
	readsOf(site: AnalysedValue): Read[];
	/** The for-each loops, of the map and of the flow, around a value. The innermost comes first. */
	loopsAround(site: AnalysedValue): Loop[];
	/** Where a value inside a loop reads the loop's list, and not its current item. */
	readsPastLoop(site: AnalysedValue): ListRead[];
	/** For each step of a path, whether its schema lets that element repeat. Undefined where no schema has the path. */
	repeatsOf(target: Target): boolean[] | undefined;
	/** The `{name}`s in the texts of an e-mail. */
	placeholdersOf(step: StepOf<"notify">): Placeholder[];
	/** What a value, or a node of its tree, gives in every run. `assumed` sets variables for this one question. */
	constantOf(site: AnalysedValue, node?: Expression, assumed?: ReadonlyMap<Variable, Constant>): Constant | undefined;
	/** The one value that a variable ever holds. */
	constantIn(variable: Variable): Constant | undefined;
	/** Whether a condition always or never holds, or has a part that can change nothing. */
	flawOf(condition: AnalysedValue): Flaw | undefined;
	/** The strings and numbers that a developer typed into a value. */
	literalsIn(site: AnalysedValue): Literal[];
	/** Where a value ends up, through any chain of variables. */
	destinationsOf(site: AnalysedValue): Destination[];
	/** The values that fill a variable, where they come down to the flow's own literals. */
	literalSourcesOf(variable: Variable): AnalysedValue[] | undefined;
	/** The trigger, or the trigger of each operation where there are several. */
	readonly triggers: Step[];
	/** Whether a step is a stop, a fault return or an unconditional throw. */
	endsItsPath(step: Step): boolean;
	canRun(step: Step): boolean;
	/** Whether, once `earlier` has started, `later` can still start. */
	canRunAfter(earlier: Step, later: Step): boolean;
	readonly references: Reference[];
	lookupsIn(site: AnalysedValue): LookupCall[];
}
/** The analysis of one integration of a flow. A model adds what flow.yaml does not show. Neither may change later. */
export declare function analysisOf(integration: Integration, source: Flow | ExportModel): Analysis;
/** The connections, lookups, libraries, events, agent tools and integrations that an integration refers to. */
export declare function referencesOf(integration: Integration, flow: Flow): Reference[];
export interface Report {
	/** A path into the flow, or a site, step or integration of it. Without one, the report is about the whole export. */
	at?: Path | StepSite | ValueSite | Step | Integration;
	/** What is wrong, as a sentence. */
	message: string;
	/** What to do in the designer, where it is not the rule's usual remedy. */
	remedy?: string;
	/** The offending text. It picks the line within a long value, and tells findings in one place apart. */
	evidence?: string;
	/** Tells findings in one place apart where the evidence is a secret, of which a fingerprint holds nothing. */
	subject?: string;
	/** Keeps a lesser case from being an error, whatever the rule's level. */
	atMost?: "warn";
	/** Makes a case that few would act on `info`, unless the config itself sets a level for the rule. */
	minor?: true;
}
export interface RuleContext<Options> {
	flow: Flow;
	model: ExportModel;
	/** The rule's defaults, under what the config sets for this file and integration. */
	options: Options;
	report(report: Report): void;
	/** The steps of an integration that can run, in order. */
	stepsOf(integration: Integration): StepSite[];
	/** The literals and expressions of those steps, and of the integration's tracking fields. */
	valuesOf(integration: Integration): AnalysedValue[];
	/** What an integration of this export means. */
	analysisOf(integration: Integration): Analysis;
}
/** The context of a visitor that is called within one integration. */
export interface IntegrationContext<Options> extends RuleContext<Options> {
	analysis: Analysis;
}
type KindVisitors<Options> = {
	[Kind in StepKind]?: (site: SiteOf<Kind>, context: IntegrationContext<Options>) => void;
};
/** An integration as it was at the base revision. */
export interface Predecessor {
	model: ExportModel;
	integration: Integration;
}
export interface Summarised<Summary> {
	file: string;
	summary: Summary;
}
export interface Rule<Options = Record<string, unknown>, Summary = unknown> extends KindVisitors<Options> {
	id: string;
	/** The level that holds until a config sets another. */
	level: Level;
	description: string;
	/** What to do about a finding, in the designer's words. */
	remedy?: string;
	/** A JSON Schema for each option, and each one's default. */
	options?: {
		schema: Record<keyof Options, object>;
		defaults: Options;
	};
	/** Called once for each export. */
	export?(context: RuleContext<Options>): void;
	integration?(integration: Integration, context: IntegrationContext<Options>): void;
	/** Called for each step that can run. */
	step?(site: StepSite, context: IntegrationContext<Options>): void;
	/** Called for each literal and expression that can run. */
	value?(site: AnalysedValue, context: IntegrationContext<Options>): void;
	/** Called for each integration that the base revision has too, when there is a base revision. */
	change?(integration: Integration, before: Predecessor, context: IntegrationContext<Options>): void;
	/** Returns the little that `across` needs of one export, as plain data, or undefined for nothing. */
	summarise?(context: RuleContext<Options>): Summary | undefined;
	/** Called once, after the last export. */
	across?(exports: Summarised<Summary>[], report: (file: string, report: Report & {
		at?: Path;
	}) => void): void;
}
/** Gives a rule its types. Built-in rules and a team's own are written alike. */
export declare function defineRule<Options extends object = Record<string, unknown>, Summary = unknown>(rule: Rule<Options, Summary>): Rule;
declare const CHANGE_FORMATS: readonly [
	"text",
	"markdown",
	"json",
	"html"
];
type ChangeFormat = (typeof CHANGE_FORMATS)[number];
declare const FINDING_FORMATS: readonly [
	"text",
	"json",
	"sarif",
	"github",
	"gitlab",
	"junit"
];
type FindingFormat = (typeof FINDING_FORMATS)[number];
/** Reads an export from the bytes of its zip. Throws an InputError where that cannot be done. */
export declare function readExport(bytes: Uint8Array, options?: ReadOptions): ExportModel;
export interface LintPathsOptions {
	/** Where paths start and the config is looked for. By default, the current folder. */
	cwd?: string;
	/** A config file to use in place of the search. */
	configPath?: string;
}
/** What `iarlint lint` finds, under the same config and ignore file. With no paths, in every export. */
export declare function lintPaths(paths?: string[], { cwd, configPath }?: LintPathsOptions): Promise<{
	findings: Finding[];
	unreadable: UnreadableFile[];
}>;
export interface LintExportOptions {
	/** What findings give as their `file`. */
	file?: string;
	/** The rules to run. By default, the built-in ones. */
	rules?: Rule[];
	/** By rule id, as in a config. A rule without one keeps its own level. */
	levels?: Record<string, Level>;
	/** By rule id, as in a config. */
	options?: Record<string, Record<string, unknown>>;
}
/** Checks one export in memory. No config or ignore file is read. A wrong level, option or id is a UserError. */
export declare function lintExport(model: ExportModel, request?: LintExportOptions): Promise<Finding[]>;
export interface FormatChangesOptions {
	/** What the report calls the two exports. */
	oldFile?: string;
	newFile?: string;
	/** Verdicts only, in text and Markdown. */
	stat?: boolean;
	colour?: boolean;
}
/** The report that `iarlint diff` writes. */
export declare function formatChanges(diff: ExportDiff, format?: ChangeFormat, options?: FormatChangesOptions): Promise<string>;
export interface FormatFindingsOptions {
	/** The team's own rules among those that ran, which some formats describe. */
	rules?: Rule[];
	/** The exports that were checked. By default, those that have a finding. */
	files?: string[];
	unreadable?: UnreadableFile[];
	colour?: boolean;
}
/** The report that `iarlint lint --verbose` writes. */
export declare function formatFindings(findings: Finding[], format?: FindingFormat, options?: FormatFindingsOptions): Promise<string>;
declare const USES_FORMAT = 1;
/** One step's use of one thing. */
export interface UseEntry {
	kind: ReferenceKind;
	name: string;
	/** The export that holds the user, the user's code, and its step. */
	file: string;
	integration: string;
	step: string;
	/** The user's version and project. */
	version?: string;
	project?: string;
	/** A newer version of the user is there too, and no call names this one. */
	superseded?: true;
	/** The version that it asks for, of an integration or a library. */
	usedVersion?: string;
	/** The project that the thing belongs to. */
	usedProject?: string;
	/** Of a lookup. Each is absent where it is computed at run time. */
	keyColumn?: string;
	key?: string;
	column?: string;
	function?: string;
	role?: "publish" | "subscribe";
	/** The agent's tool or pattern that makes the reference. */
	through?: string;
}
/** A use whose name is computed at run time. */
export type PossibleUse = Omit<UseEntry, "name">;
/** A connection, lookup, library, event or integration, and where it is. */
export interface ThingEntry {
	kind: ReferenceKind;
	name: string;
	project?: string;
	/** How many integrations use it. The versions of one count once. */
	users: number;
	/** The exports that hold it. None where it is absent. */
	providers: {
		file: string;
		version?: string;
	}[];
	/** OIC supplies it. */
	builtIn?: true;
}
/** What `iarlint uses --format json` prints. schemas/uses.schema.json specifies it. */
export interface UsesReport {
	format: typeof USES_FORMAT;
	/** What was asked for, as the exports spell it. */
	name?: string;
	things: ThingEntry[];
	uses: UseEntry[];
	mayUse: PossibleUse[];
	/** With the name of an integration: what it uses itself. A name that is computed at run time is absent. */
	dependencies?: (PossibleUse & {
		name?: string;
	})[];
	/** Without a name: the parts that nothing uses, and what is used but in no export. */
	unused?: ThingEntry[];
	absent?: ThingEntry[];
	/** True where something could not be read, so that there may be more uses. */
	incomplete: boolean;
	unreadable: UnreadableFile[];
	/** The integrations of which a step or a file could not be read. */
	partlyRead: {
		file: string;
		integration: string;
	}[];
}
export interface EstateOptions {
	/** Files, folders or globs. By default the whole repository, or outside one the current folder. */
	paths?: string[];
	/** A branch, tag or commit. By default, the files on disk. */
	revision?: string;
	/** Where paths start. By default, the current folder. */
	cwd?: string;
}
/** What `iarlint uses --format json` prints. A name that is nowhere is a UserError. */
export declare function findUses(name?: string, options?: EstateOptions): UsesReport;
/** A list of steps, one integration or a whole flow, as flow.yaml has it: as data, or as the text of that YAML. */
export type SmallFlow = string | Step[] | Partial<Integration> | Partial<Flow>;
/** The model of a flow that is written by hand, for tests. It needs no trigger, and its secrets are masked. */
export declare function modelOf(given: SmallFlow): ExportModel;
type Sample = SmallFlow | ExportModel | (() => SmallFlow | ExportModel);
type Expected = string | {
	[Key in keyof Finding]?: Finding[Key] | RegExp;
};
export interface RuleCase {
	name: string;
	flow: Sample;
	/** More exports of the same run, for a rule across exports. The files are called `0.iar`, `1.iar` and so on. */
	others?: Sample[];
	/** The export at the base revision, for a rule about changes. */
	before?: Sample;
	options?: Record<string, unknown>;
	/** Under `reports`: the findings, in order. By default, any one finding. */
	findings?: Expected | Expected[];
}
/**
 * Checks that a rule reports some flows and accepts others.
 * @param test The `test` of any test runner, which then gets each case. Without it, the promise fails with the first wrong case.
 */
export declare function testRule(rule: Rule, { reports, accepts }: {
	reports?: RuleCase[];
	accepts?: RuleCase[];
}, test?: (name: string, run: () => Promise<void>) => unknown): Promise<void>;
export declare function isExpression(value: Value): boolean;
/** A literal is one string token. */
export declare function tokensOf(value: Value): Token[];
/**
 * A value of flow.yaml as a tree, whose positions count from the start of the value. A literal is one string.
 * It never throws: text that is not XPath 2.0 gives a root of the type `error`. Trees are shared, so never change one.
 */
export declare function parseExpression(value: Value): Expression;
/** A tree on one line, with only the brackets that it needs. Parsing that text gives the same tree. */
export declare function printTree(node: Expression): string;
export interface Call {
	name: string;
	arguments: Token[][];
}
/** Every function call, outer ones first. */
export declare function callsIn(tokens: readonly Token[]): Call[];
/** The variables, without `$`, that an expression reads and does not bind itself with `for`, `some` or `every`. */
export declare function variablesIn(tokens: Token[]): string[];
/** A rule written in the config: it selects things, and requires or forbids a pattern in their fields. */
export interface PatternRule {
	/** Kinds of step, `step` for all of them, or `integration`, `connection`, `lookup` or `library`. */
	select: string | string[];
	/** Field and regular expression. A thing is selected only if each one matches. */
	where?: Record<string, string>;
	/** The field to test, in which `*` stands for anything. By default, every field. */
	field?: string;
	require?: string;
	forbid?: string;
	level?: Level;
	description?: string;
	message?: string;
	remedy?: string;
}
type RuleSettings = Record<string, Level | [
	Level,
	Record<string, unknown>?
]>;
/** What a config file holds. schemas/config.schema.json specifies it. */
export interface ConfigFile {
	extends?: string | string[];
	ignore?: string | string[];
	plugins?: (string | Rule)[];
	customRules?: Record<string, PatternRule>;
	rules?: RuleSettings;
	overrides?: {
		files?: string | string[];
		integrations?: string | string[];
		rules: RuleSettings;
	}[];
}

export {};
