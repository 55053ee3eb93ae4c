function values = mestre(eigenvalues, samples, multiplicities)
% rho_k = (M / N_k) sum (lambda - mu) over cluster k, with the mu from a rank-one update.
  root = sqrt(eigenvalues(:));
  mu = sort(eig(diag(eigenvalues) - root * root' / samples));
  cluster = repelem(1:numel(multiplicities), multiplicities(:)');
  values = samples * accumarray(cluster(:), eigenvalues(:) - mu) ./ multiplicities(:);
end
