import { useQuery } from "@tanstack/react-query";
import { api, bodyOf } from "../api/client";

export function useProducts(page: number) {
  return useQuery({
    queryKey: ["products", page],
    queryFn: () => bodyOf(api.GET("/api/v1/products", { params: { query: { page } } })),
  });
}

export function useProduct(id: string) {
  return useQuery({
    queryKey: ["product", id],
    queryFn: () => bodyOf(api.GET("/api/v1/products/{id}", { params: { path: { id } } })),
  });
}
