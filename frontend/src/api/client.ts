import { QueryClient } from "@tanstack/react-query";
import createClient from "openapi-fetch";
import type { paths } from "../../target/api/schema";
import type { Problem } from "./types";

/** The portal refuses a change without this header, which another site's form cannot set. */
export const api = createClient<paths>({ headers: { "X-Requested-With": "JavaScript" } });

const NO_ANSWER = 0;

/** A refusal by the portal, or the lack of an answer. The message is fit to show. */
export class ApiError extends Error {
  readonly status: number;
  readonly errors: Problem["errors"];

  constructor(status: number, problem: Partial<Problem>) {
    super(problem.detail ?? (status === 413 ? "The file is too large." : `The portal answered with error ${status}.`));
    this.status = status;
    this.errors = problem.errors ?? [];
  }

  /** Whether the same request may succeed a little later. */
  get passing(): boolean {
    return this.status === NO_ANSWER || this.status >= 500;
  }
}

type Request<T> = Promise<{ data?: T; error?: unknown; response: Response }>;

/** The body of the answer, if it has one. */
export async function sent<T>(request: Request<T>): Promise<T | undefined> {
  const { data, error, response } = await request.catch(() => {
    throw new ApiError(NO_ANSWER, { detail: "The portal does not answer. Check your connection." });
  });
  if (response.ok) return data;
  throw new ApiError(response.status, typeof error === "object" && error !== null ? error : {});
}

export async function bodyOf<T>(request: Request<T>): Promise<T> {
  const body = await sent(request);
  if (body === undefined) throw new ApiError(NO_ANSWER, { detail: "The portal's answer was empty." });
  return body;
}

/** The options that send a file as it is. */
export function asBody(file: File) {
  return { body: "", bodySerializer: () => file, headers: { "Content-Type": "application/octet-stream" } };
}

export function hasStatus(error: unknown, status: number): boolean {
  return error instanceof ApiError && error.status === status;
}

export function fieldError(error: unknown, field: string): string | undefined {
  return error instanceof ApiError ? error.errors.find((it) => it.field === field)?.message : undefined;
}

/** Reads every page of a list that is short by nature, such as the lab's benches. */
export async function allPages<T>(
  read: (paging: { page: number; size: number }) => Promise<{ items: T[]; total: number }>,
): Promise<T[]> {
  const all: T[] = [];
  for (let page = 0; ; page++) {
    const { items, total } = await read({ page, size: 200 });
    all.push(...items);
    if (items.length === 0 || all.length >= total) return all;
  }
}

export const queryClient = new QueryClient({
  defaultOptions: {
    queries: {
      networkMode: "always",
      retry: (failures, error) => failures < 2 && error instanceof ApiError && error.passing,
    },
    mutations: { networkMode: "always" },
  },
});
