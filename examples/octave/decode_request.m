function request = decode_request(line)
% A request as a struct, with its lists as columns. Octave's jsondecode misreads about one number in six
% by a unit or two in the last place, so the numbers are read again with sscanf, which is exact.
  request = jsondecode(line);
  fields = regexp(line, '"(\w+)"\s*:\s*\[?([-\d][^"\]}]*)', 'tokens');
  for i = 1:numel(fields)
    request.(fields{i}{1}) = sscanf(strrep(fields{i}{2}, ',', ' '), '%f');
  end
end
