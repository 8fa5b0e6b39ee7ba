/** Does the rest of opening a table. If that fails, no caller is left to close the connection. */
export async function closeOnFailure<Table>(
  connection: { close(): Promise<void> },
  open: () => Promise<Table>,
): Promise<Table> {
  try {
    return await open();
  } catch (error) {
    await connection.close();
    throw error;
  }
}
