import { useQuery } from "@tanstack/react-query";
import { useMemo } from "react";
import { api, bodyOf } from "../api/client";

// The catalog changes only with a release of the portal.
const staleTime = 60 * 60 * 1000;

export function useSuites() {
  return useQuery({ queryKey: ["catalog"], staleTime, queryFn: () => bodyOf(api.GET("/api/v1/suites")) });
}

export function useSuite(suite: string) {
  return useQuery({
    queryKey: ["catalog", suite],
    staleTime,
    queryFn: () => bodyOf(api.GET("/api/v1/suites/{suite}", { params: { path: { suite } } })),
  });
}

export function useCases(suite: string) {
  return useQuery({
    queryKey: ["catalog", suite, "cases"],
    staleTime,
    queryFn: () => bodyOf(api.GET("/api/v1/suites/{suite}/cases", { params: { path: { suite } } })),
  });
}

/** Each case's purpose by its id; empty until they have arrived. */
export function usePurposes(suite: string): Map<string, string> {
  const cases = useCases(suite).data;
  return useMemo(() => new Map(cases?.map((it) => [it.id, it.purpose])), [cases]);
}

export function useCase(suite: string, id: string) {
  return useQuery({
    queryKey: ["catalog", suite, "cases", id],
    staleTime,
    queryFn: () => bodyOf(api.GET("/api/v1/suites/{suite}/cases/{case}", { params: { path: { suite, case: id } } })),
  });
}

export function useProforma(suite: string) {
  return useQuery({
    queryKey: ["catalog", suite, "proforma"],
    staleTime,
    queryFn: () => bodyOf(api.GET("/api/v1/suites/{suite}/proforma", { params: { path: { suite } } })),
  });
}

export function caseAddress(suite: string, id: string): string {
  return `/suites/${suite}/cases/${encodeURIComponent(id)}`;
}
