import { runAction } from './run';

const env = { ...process.env };
// Neither git nor a team's own rules have any use for the tokens.
delete process.env.IARLINT_INPUT_TOKEN;
delete process.env.IARLINT_WORKFLOW_TOKEN;

void runAction(env).then((status) => {
  process.exitCode = status;
});
