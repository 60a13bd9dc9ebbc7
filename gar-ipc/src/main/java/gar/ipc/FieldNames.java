package gar.ipc;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;

/**
 * Spells fields in snake case. Java cannot call a field {@code class}, so it has {@code className}.
 */
final class FieldNames extends PropertyNamingStrategies.SnakeCaseStrategy {
  @Override
  public String translate(String field) {
    return super.translate(field.replace("className", "class"));
  }
}
