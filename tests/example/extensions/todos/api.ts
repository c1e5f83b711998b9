export interface Todo {
  id: string;
  status: "published" | "draft";
  updatedAt: string;
}

const SAMPLES: Todo[] = [
  { id: "1", status: "published", updatedAt: "2024-03-01T10:00:00Z" },
  { id: "2", status: "draft", updatedAt: "2024-03-02T10:00:00Z" },
];

/** From the service at TODOS_API_URL, if there is one. */
export async function loadTodos(): Promise<Todo[]> {
  if (!process.env.TODOS_API_URL) return SAMPLES;
  const response = await fetch(process.env.TODOS_API_URL);
  if (!response.ok) throw new Error(`The todo service answered ${response.status}.`);
  return response.json();
}
