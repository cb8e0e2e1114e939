// IndexedDB with promises.

export function outcomeOf<Value>(request: IDBRequest<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** One transaction on a database of two stores, which is made if need be. It stays at version 1. */
export async function transactIn<Value>(
  name: string,
  stores: [string, string],
  work: (first: IDBObjectStore, second: IDBObjectStore) => Promise<Value>,
): Promise<Value> {
  const opening = indexedDB.open(name, 1);
  opening.onupgradeneeded = () => stores.map((store) => opening.result.createObjectStore(store));
  const database = await outcomeOf(opening);
  const transaction = database.transaction(stores, "readwrite");
  database.close(); // waits for the transaction
  // A full quota shows only when the transaction commits.
  const committed = new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
  });
  const working = work(transaction.objectStore(stores[0]), transaction.objectStore(stores[1]));
  return (await Promise.all([working, committed]))[0];
}
