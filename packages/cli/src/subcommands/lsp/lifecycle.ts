import {
  createConnection,
  ErrorCodes,
  Message,
  ResponseError,
  type Connection,
  type RequestMessage,
} from 'vscode-languageserver/node';

/** The library has no way to answer from a message strategy, so a request that is out of turn is sent here. */
const REFUSE = 'quahog/refuse';

/** A connection that serves only between `initialize` and `shutdown`. The library leaves that to each server. */
export function connect(): Connection {
  let state: 'new' | 'running' | 'shut down' = 'new';

  function admit(message: Message): Message | undefined {
    if (Message.isNotification(message)) return state === 'running' || message.method === 'exit' ? message : undefined;
    if (!Message.isRequest(message)) return message;
    const isInTurn = state === (message.method === 'initialize' ? 'new' : 'running');
    if (!isInTurn) return { ...message, method: REFUSE } as RequestMessage;
    state = message.method === 'shutdown' ? 'shut down' : 'running';
    return message;
  }

  const connection = createConnection({
    messageStrategy: {
      handleMessage(message, next) {
        const admitted = admit(message);
        return admitted && next(admitted);
      },
    },
  });
  connection.onRequest(REFUSE, () => {
    if (state === 'new') return new ResponseError(ErrorCodes.ServerNotInitialized, 'send initialize first');
    return new ResponseError(ErrorCodes.InvalidRequest, `the server is already ${state}`);
  });
  return connection;
}
