/** A fault that the user can mend. It is shown as a message, never as a stack trace, and exits 2. */
export declare class UserError extends Error {
	name: string;
}
/** A file, folder or revision that cannot be read. */
export declare class InputError extends UserError {
	readonly reason: string;
	readonly file?: string | undefined;
	name: string;
	/**
	 * @param reason What is wrong and what to do about it. It never holds the path, so that textconv can print it.
	 * @param file The path as the user knows it, when the thrower has one.
	 */
	constructor(reason: string, file?: string | undefined);
}
type Data = string | number | boolean | null | Data[] | DataMap;
type DataMap = {
	[key: string]: Data;
};
type Path = readonly (string | number)[];
declare const FLOW_FORMAT = 1;
/** An expression when it starts with `=`, otherwise a literal. A secret in it reads `<secret:1a2b3c4d>`. */
export type Value = string;
type Outline = Record<string, string>;
type Files = Record<string, string>;
declare const TRIGGER_KINDS: readonly [
	"trigger",
	"schedule",
	"subscribe",
	"pick"
];
declare const ACTION_KINDS: readonly [
	"map",
	"invoke",
	"publish",
	"reply",
	"fault-return",
	"stop",
	"rethrow",
	"throw",
	"assign",
	"stitch",
	"switch",
	"for-each",
	"while",
	"parallel",
	"scope",
	"stage-file",
	"notify",
	"log",
	"wait",
	"javascript",
	"note",
	"agent",
	"template",
	"memory"
];
declare const BRANCH_KINDS: readonly [
	"when",
	"otherwise",
	"branch",
	"catch"
];
/** `unknown` is an unfamiliar element. `declaration` and `folder` stand only under `unused`. */
export type StepKind = (typeof TRIGGER_KINDS | typeof ACTION_KINDS | typeof BRANCH_KINDS)[number] | "unknown" | "declaration" | "folder";
/**
 * One step or branch. Its first key is its kind, and that key's value is its name, or null where it has none.
 * A `map` is named after its target, a `reply` after its trigger, a `catch` after its fault (or `all`).
 * A `when` holds its condition in place of a name.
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
export interface Lookup extends OtherCopies {
	description?: string;
	columns: string[];
	rows: Record<string, Value>[];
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
/** One export, read: the flow, and beside it what lint and the differ need but flow.yaml does not show. */
export interface ExportModel {
	flow: Flow;
	/** What the reader noticed. Computed on the first call, because only lint asks. */
	notices(): Notice[];
	/** A step's messages in full, as `--schemas` shows them. */
	shapesOf(step: Step): Shapes | undefined;
	/** The content, with secrets masked, behind a digest under `files`, where the file could be parsed. */
	contentOf(digest: string): Data | undefined;
	/** The designer's id of a step. It often outlasts an edit, so it is a hint for matching, never an identity. */
	hintOf(step: Step): string | undefined;
	/** Variables, without `$`, that OIC itself defines in this integration: `self`, fault objects, tracking slots. */
	builtInVariables(integration: Integration): ReadonlySet<string>;
	/** What became of every entry of the archive. */
	coverage: ReadonlyMap<string, Disposition>;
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
declare const CHILD_KEYS: readonly [
	"steps",
	"branches",
	"on-fault"
];
export declare function kindOf(step: Step): StepKind;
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
/** Every step of every integration, in the order of flow.yaml. */
export declare function allSteps(flow: Flow): StepSite[];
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
type ChildKey = (typeof CHILD_KEYS)[number];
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
export interface Token {
	/** `operator` is binary or a keyword; `punctuation` is a bracket, a comma or a part of a path. */
	type: "string" | "number" | "variable" | "function" | "name" | "operator" | "sign" | "punctuation" | "other";
	/** A string without its quotes, a variable without its `$`, anything else as written. */
	text: string;
}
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
	/** Absent for the integration's tracking fields. */
	owner?: StepSite;
	/** A literal is one string token. */
	tokens(): Token[];
}
export interface Report {
	/** A path into the flow, or a site, step or integration of it. Without one, the report is about the whole export. */
	at?: Path | StepSite | ValueSite | Step | Integration;
	/** What is wrong, as a sentence. */
	message: string;
	/** What to do in the designer, where it is not the rule's usual remedy. */
	remedy?: string;
	/** The offending text. It picks the line within a long value, and tells findings in one place apart. */
	evidence?: string;
	/** Keeps a lesser case from being an error, whatever the rule's level. */
	atMost?: "warn";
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
	valuesOf(integration: Integration): ValueSite[];
}
/** An integration as it was at the base revision. */
export interface Predecessor {
	model: ExportModel;
	integration: Integration;
}
export interface Summarised<Summary> {
	file: string;
	summary: Summary;
}
export interface Rule<Options = Record<string, unknown>, Summary = unknown> {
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
	integration?(integration: Integration, context: RuleContext<Options>): void;
	/** Called for each step that can run. */
	step?(site: StepSite, context: RuleContext<Options>): void;
	/** Called for each literal and expression that can run. */
	value?(site: ValueSite, context: RuleContext<Options>): void;
	/** Called for each integration that the base revision has too, when there is a base revision. */
	change?(integration: Integration, before: Predecessor, context: RuleContext<Options>): void;
	/** Returns the little that `across` needs of one export, as plain data, or undefined for nothing. */
	summarise?(context: RuleContext<Options>): Summary | undefined;
	/** Called once, after the last export. */
	across?(exports: Summarised<Summary>[], report: (file: string, report: Report & {
		at?: Path;
	}) => void): void;
}
/** Gives a rule its types. Built-in rules and a team's own are written alike. */
export declare function defineRule<Options extends object = Record<string, unknown>, Summary = unknown>(rule: Rule<Options, Summary>): Rule;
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
	/** The rules to run, each at its own level. By default, the recommended ones. */
	rules?: Rule[];
}
/** Checks one export in memory. No config or ignore file is read, which suits the tests of a team's own rule. */
export declare function lintExport(model: ExportModel, { file, rules }?: LintExportOptions): Promise<Finding[]>;
export declare function isExpression(value: Value): boolean;
/** A literal is one string token. */
export declare function tokensOf(value: Value): Token[];
export interface Call {
	name: string;
	arguments: Token[][];
}
/** Every function call, outer ones first. */
export declare function callsIn(tokens: Token[]): Call[];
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
